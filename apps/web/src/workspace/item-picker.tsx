"use client";

import { useCombobox } from "downshift";
import { useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Field, type FieldText } from "#ui/field.tsx";
import styles from "./item-picker.module.css";
import { messages } from "./messages.ts";
import { NewRegionDialog } from "./new-region-dialog.tsx";
import { useCandidates, type Candidate, type CandidateFilter } from "./use-candidates.ts";

export interface Picked {
  id: string;
  name: string;
}

interface Props extends FieldText, CandidateFilter {
  label: string;
  value: Picked | null;
  /** Gets null when the user empties the field. */
  onChange: (item: Picked | null) => void;
  /** Ids not to offer. */
  except?: string[];
  required?: boolean;
  disabled?: boolean;
}

const NEW_REGION: Candidate = { id: "", name: "", detail: "", builtIn: false };

/** Chooses an item that a team may build on, by searching. A region can be made on the spot. */
export function ItemPicker(props: Props): ReactNode {
  const { label, hint, error, kind, teamId, modelId, value, onChange, except = [] } = props;
  const t = useMessages(messages);
  // Only a copy: given a state that lags, Downshift takes back the focus from whoever has moved on.
  const [isSearching, setSearching] = useState(false);
  const [typed, setTyped] = useState<string | null>(null);
  const [newName, setNewName] = useState<string | null>(null);
  const found = useCandidates({ kind, teamId, modelId }, typed ?? "", isSearching);
  const offered = found.candidates.filter(({ id }) => !except.includes(id));
  const items = kind === "REGION" && !found.loading ? [...offered, NEW_REGION] : offered;
  const text = typed ?? value?.name ?? "";

  const { isOpen, getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items,
    inputValue: text,
    selectedItem: null,
    itemToString: (item) => item?.name ?? "",
    // Leaving the field chooses nothing, wherever the pointer happens to rest.
    stateReducer: (state, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur
        ? { ...changes, selectedItem: state.selectedItem }
        : changes,
    onIsOpenChange({ isOpen }) {
      setSearching(isOpen);
      if (!isOpen) setTyped(null);
    },
    onSelectedItemChange({ selectedItem: item }) {
      if (item === NEW_REGION) setNewName(typed ?? "");
      else if (item) onChange({ id: item.id, name: item.name });
    },
  });

  function status(): string | undefined {
    if (found.loading) return t.searching;
    if (found.failed) return t.offline;
    if (offered.length === 0) return t.noMatch;
    return found.hasMore ? t.keepTyping : undefined;
  }

  return (
    <Field {...{ label, hint, error }}>
      {(control) => (
        <div className={styles.picker}>
          <input
            {...getInputProps({
              ...control,
              "aria-label": label,
              placeholder: t.typeToSearch,
              required: props.required,
              disabled: props.disabled,
              onFocus: ({ currentTarget }) => currentTarget.select(),
              onChange({ currentTarget }) {
                setTyped(currentTarget.value);
                if (currentTarget.value === "" && value) onChange(null);
              },
            })}
          />
          <div className={styles.popup} hidden={!isOpen}>
            <ul {...getMenuProps({ "aria-label": t.matches })}>
              {isOpen &&
                items.map((item, index) => (
                  <li
                    key={item.id}
                    data-highlighted={index === highlightedIndex}
                    {...getItemProps({ item, index })}
                  >
                    {item === NEW_REGION ? <strong>{t.newRegion(typed ?? "")}</strong> : item.name}{" "}
                    <small>
                      {[item.detail, item.builtIn && t.builtIn].filter(Boolean).join(" · ")}
                    </small>
                  </li>
                ))}
            </ul>
            <p role="status">{isOpen && status()}</p>
          </div>
          {newName !== null && (
            <NewRegionDialog
              teamId={teamId}
              name={newName}
              onCreated={onChange}
              onClose={() => {
                setNewName(null);
                requestAnimationFrame(() => document.getElementById(control.id)?.focus());
              }}
            />
          )}
        </div>
      )}
    </Field>
  );
}
