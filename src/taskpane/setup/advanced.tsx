import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { say } from "../../common/language";
import { type Message, message } from "../../common/message";
import type { Roster } from "../../roster/roster";
import type { Scale } from "../../roster/scale";
import type { Objective } from "../../solver/problem";
import type { Method } from "../../solver/methods";
import { usePane, usePaneState } from "../context";
import { Choice, Section, SetupInput, optionsOf } from "../controls";
import { changeReading, changeSetup } from "../state/source";

const METHODS: Record<Method, Message> = {
  auto: message("Automatic (strongest)"),
  so: message("SO: strategic oscillation"),
  "t-lcw": message("T-LCW: tabu search"),
  lcw: message("LCW: local search"),
  lsga: message("LSGA: genetic algorithm"),
};
const SCALES: Record<Scale, Message> = {
  standard: message("Standard: columns count alike"),
  range: message("Range: 0 to 1"),
  none: message("None: numbers as they are"),
};
const OBJECTIVES: Record<Objective, Message> = {
  total: message("Total diversity"),
  average: message("Average: diversity ÷ group size"),
  even: message("Even: equal averages and shares"),
};

export function AdvancedSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  return (
    <Section title={say("Advanced options")}>
      <Choice
        label={say("Method")}
        value={setup.method}
        options={optionsOf(METHODS)}
        onChange={(method) => changeSetup(pane, { method })}
      />
      <Choice
        label={say("Objective")}
        value={setup.objective}
        options={optionsOf(OBJECTIVES)}
        onChange={(objective) => changeSetup(pane, { objective })}
      />
      {roster.kind === "attributes" && (
        <Choice
          label={say("Scaling")}
          value={setup.scale}
          options={optionsOf(SCALES)}
          onChange={(scale) => changeSetup(pane, { scale })}
        />
      )}
      <div className="fields">
        <SetupInput name="seed" label={say("Seed")} least={0} />
        <SetupInput name="seconds" label={say("Seconds")} placeholder={say("automatic")} />
      </div>
      <Checkbox
        label={say("Live MDGP formulas on the summary")}
        checked={setup.liveFormulas}
        onChange={(_, { checked }) => changeSetup(pane, { liveFormulas: checked === true })}
      />
      {roster.kind === "attributes" && (
        <Button onClick={() => changeReading(pane, { kind: "distances" })}>
          {say("Read as a table of distances")}
        </Button>
      )}
    </Section>
  );
}
