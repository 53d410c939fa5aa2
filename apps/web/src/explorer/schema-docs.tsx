import {
  astFromValue,
  getNamedType,
  isEnumType,
  isUnionType,
  print,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from "graphql";
import { useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { Badge } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import styles from "./explorer.module.css";
import { messages } from "./messages.ts";

/** A field, an argument or a value of an enum. */
interface Member {
  name: string;
  description?: string | null;
  deprecationReason?: string | null;
  type?: GraphQLType;
  args?: readonly GraphQLArgument[];
}

type Open = (typeName: string) => void;

function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) return type.getValues();
  if (isUnionType(type)) return type.getTypes().map(asMember);
  return "getFields" in type ? Object.values<Member>(type.getFields()) : [];
}

function asMember(type: GraphQLNamedType): Member {
  return { name: "", type, description: type.description };
}

function search(schema: GraphQLSchema, text: string): Member[] {
  const matches = ({ name }: Member): boolean => name.toLowerCase().includes(text.toLowerCase());
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  const members = types.flatMap((type) =>
    membersOf(type)
      .filter(matches)
      .map((member) => ({ ...member, name: `${type.name}.${member.name}` })),
  );
  return [...types.filter(matches).map(asMember), ...(text ? members : [])];
}

function defaultOf(member: Member): string {
  const { defaultValue, type } = member as Partial<GraphQLArgument>;
  const literal = type && defaultValue !== undefined && astFromValue(defaultValue, type);
  return literal ? ` = ${print(literal)}` : "";
}

function Members({ members, open }: { members: readonly Member[]; open: Open }): ReactNode {
  const t = useMessages(messages);
  return (
    <ul className={styles.members}>
      {members.map(({ type, ...member }, index) => (
        <li key={index}>
          <code>
            <strong>{member.name}</strong>
            {member.name && type && ": "}
            {type && <button onClick={() => open(getNamedType(type).name)}>{String(type)}</button>}
            {defaultOf({ ...member, type })}
          </code>
          {member.description && <p className="muted">{member.description}</p>}
          {member.deprecationReason && (
            <p className="muted">
              <Badge tone="warning">{t.deprecated}</Badge> {member.deprecationReason}
            </p>
          )}
          {member.args?.[0] && <Members members={member.args} open={open} />}
        </li>
      ))}
    </ul>
  );
}

export function SchemaDocs({ schema }: { schema: GraphQLSchema }): ReactNode {
  const t = useMessages(messages);
  const [text, setText] = useState("");
  const [trail, setTrail] = useState(["Query"]);
  const type = text.trim() ? undefined : schema.getType(trail.at(-1) ?? "");
  const members = type ? membersOf(type) : search(schema, text.trim());

  function go(to: string[]): void {
    setText("");
    setTrail(to);
  }

  return (
    <Stack gap={3}>
      <TextField
        type="search"
        label={t.search}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <p className={styles.trail}>
        {[t.allTypes, ...trail].map((name, depth) => (
          <button key={depth} onClick={() => go(trail.slice(0, depth))}>
            {name}
          </button>
        ))}
      </p>
      <div
        key={type?.name}
        role="group"
        aria-label={type?.name ?? t.allTypes}
        tabIndex={0}
        className={styles.docs}
      >
        {type && <h2>{type.name}</h2>}
        <p className="muted">{type ? type.description : members.length === 0 && t.noMatch}</p>
        <Members members={members} open={(name) => go([...trail, name])} />
      </div>
    </Stack>
  );
}
