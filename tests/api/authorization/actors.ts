// A case says who may do one thing to the owner's team. In a case:
//   allowed     the actors for whom it works; all others must be refused, or find nothing
//   operation   its text for one actor, given the cast; it runs just before, so it can make things
//   variables   optional, made the same way
//   shows       for a query that hides and doesn't refuse: text in the answer of those allowed alone
export const EVERYONE = ["stranger", "outsider", "viewer", "editor", "owner"];
export const SIGNED_IN = EVERYONE.slice(1);
export const MEMBERS = EVERYONE.slice(2);
export const EDITORS = EVERYONE.slice(3);
export const OWNERS = EVERYONE.slice(4);

/** In the name of all that the owner's team keeps private. */
export const SECRET = "Classified";
