import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Roster } from "../../roster/roster";
import type { Scale } from "../../roster/scale";
import type { Objective } from "../../solver/problem";
import type { Method } from "../../solver/methods";
import { usePane, usePaneState } from "../context";
import { Choice, Section, SetupInput, optionsOf } from "../controls";
import { changeSetup } from "../state/source";

const METHODS: Record<Method, string> = {
  auto: "Automatic (strongest)",
  so: "SO: strategic oscillation",
  "t-lcw": "T-LCW: tabu search",
  lcw: "LCW: local search",
  lsga: "LSGA: genetic algorithm",
};
const SCALES: Record<Scale, string> = {
  standard: "Standard: columns count alike",
  range: "Range: 0 to 1",
  none: "None: numbers as they are",
};
const OBJECTIVES: Record<Objective, string> = {
  total: "Total diversity",
  average: "Average: diversity ÷ group size",
  even: "Even: equal averages and shares",
};

export function AdvancedSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  return (
    <Section title="Advanced options">
      <Choice
        label="Method"
        value={setup.method}
        options={optionsOf(METHODS)}
        onChange={(method) => changeSetup(pane, { method })}
      />
      <Choice
        label="Objective"
        value={setup.objective}
        options={optionsOf(OBJECTIVES)}
        onChange={(objective) => changeSetup(pane, { objective })}
      />
      {roster.kind === "attributes" && (
        <Choice
          label="Scaling"
          value={setup.scale}
          options={optionsOf(SCALES)}
          onChange={(scale) => changeSetup(pane, { scale })}
        />
      )}
      <div className="fields">
        <SetupInput name="seed" label="Seed" least={0} />
        <SetupInput name="seconds" label="Seconds" placeholder="automatic" />
      </div>
      <Checkbox
        label="Live MDGP formulas on the summary"
        checked={setup.liveFormulas}
        onChange={(_, { checked }) => changeSetup(pane, { liveFormulas: checked === true })}
      />
    </Section>
  );
}
