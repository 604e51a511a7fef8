import { Button, Checkbox, Link } from "@fluentui/react-components";
import { ArrowUp16Regular, ChevronRight12Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { format, say } from "../../common/language";
import { type Message, message } from "../../common/message";
import type { ColumnLine } from "../../roster/columns/lines";
import { type ColumnChoice, type ColumnType, LEFT_OUT_BECAUSE, type Level, changeColumns } from "../../roster/roster";
import { usePane } from "../context";
import { Choice, optionsOf, usePaged } from "../controls";
import { changeReading } from "../state/source";
import { ColumnPicture } from "./column-picture";

const TYPES: Record<ColumnType, Message> = {
  number: message("Number"),
  ordered: message("Scale"),
  category: message("Category"),
  multi: message("Options"),
};
const WEIGHTS = [0.5, 1, 2, 3, 5, 10];

/** A column, or a series of them: whether it is mixed on, what it holds, and how much it counts. */
export function ColumnRow({ line: { title, columns, weight, share, answers } }: { line: ColumnLine }): ReactElement {
  const pane = usePane();
  const [isOpened, setOpened] = useState(false);
  const [{ data, leftOut, isHidden, otherReadings }] = columns;
  const column = format(title);
  const doubt = weight > 0 ? columns.find((member) => member.doubt)?.doubt : undefined;
  const isOpen = weight > 0 && (isOpened || doubt !== undefined);
  const change = (choice: ColumnChoice): void => void changeReading(pane, changeColumns(columns, choice));
  const links = [
    ...answers,
    ...(weight > 0 ? otherReadings : []).map(({ label, notation }) => ({
      label,
      change: changeColumns(columns, { notation }),
    })),
  ];
  return (
    <li>
      <div className="row">
        <Checkbox
          className="grow"
          label={{ children: column, title: column }}
          checked={weight > 0}
          onChange={(_, { checked }) => change({ weight: checked ? 1 : 0 })}
        />
        {weight === 0 && leftOut ? (
          <span className="quiet reason">{format(LEFT_OUT_BECAUSE[leftOut])}</span>
        ) : (
          <>
            {!isHidden && !doubt && <ColumnPicture columns={columns} />}
            {weight > 0 ? (
              <button
                type="button"
                className="share"
                aria-expanded={isOpen}
                aria-label={say("{column} is {share, number, percent} of the mix", { column, share })}
                title={say("Its share of the mix. Click to change how it counts.")}
                onClick={() => setOpened(!isOpen)}
              >
                {say("{share, number, percent}", { share })}
                <ChevronRight12Regular className="chevron" />
              </button>
            ) : (
              <span className="share" />
            )}
          </>
        )}
      </div>
      {doubt && <p className="fault small detail">{format(doubt)}</p>}
      {links.length > 0 && (
        <p className="wrap detail quiet answers">
          {links.map((answer, at) => (
            <Link key={at} inline onClick={() => changeReading(pane, answer.change)}>
              {format(answer.label)}
            </Link>
          ))}
        </p>
      )}
      {isOpen && (
        <div className="fields detail">
          <Choice
            hidesLabel
            size="small"
            label={say("Type of {column}", { column })}
            value={data.type}
            options={optionsOf(TYPES)}
            onChange={(type) => change({ type })}
          />
          <Choice
            hidesLabel
            size="small"
            label={say("Weight of {column}", { column })}
            value={String(weight)}
            options={[...new Set([...WEIGHTS, weight])].map((value) => [
              String(value),
              say("Counts × {value, number}", { value }),
            ])}
            onChange={(value) => change({ weight: Number(value) })}
          />
        </div>
      )}
      {isOpen && data.type === "ordered" && (
        <Order name={column} levels={data.levels} onChange={(order) => change({ type: "ordered", order })} />
      )}
    </li>
  );
}

function Order({
  name,
  levels,
  onChange,
}: {
  name: string;
  levels: Level[];
  onChange: (order: string[]) => void;
}): ReactElement {
  const [isEditing, setEditing] = useState(false);
  const [shown, more] = usePaged(levels, 30);
  const raise = (position: number): void => {
    const order = levels.map(({ key }) => key);
    order.splice(position - 1, 0, ...order.splice(position, 1));
    onChange(order);
  };
  return (
    <div className="detail quiet">
      <div className="row">
        <span className="grow one-line">
          {isEditing ? say("Lowest first") : shown.map(({ label }) => label).join(" < ")}
        </span>
        <Link
          inline
          aria-label={
            isEditing ? say("Done with the order of {name}", { name }) : say("Edit the order of {name}", { name })
          }
          onClick={() => setEditing(!isEditing)}
        >
          {isEditing ? say("Done") : say("Edit")}
        </Link>
      </div>
      {isEditing && (
        <ol className="levels">
          {shown.map(({ key, label }, position) => (
            <li key={key} className="row">
              <Button
                size="small"
                appearance="subtle"
                icon={<ArrowUp16Regular />}
                aria-label={say("Move {label} up", { label })}
                disabledFocusable={position === 0}
                onClick={() => raise(position)}
              />
              <span className="grow one-line">{label}</span>
            </li>
          ))}
        </ol>
      )}
      {isEditing && more}
    </div>
  );
}
