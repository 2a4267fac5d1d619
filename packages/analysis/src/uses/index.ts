export {
  isComputedBy,
  isComputedFrom,
  keepsPattern,
  type Route,
  userOfTemplate,
} from "./computed-uses.ts";
export { type Content, contentOf } from "./computations/position.ts";
export { ownTypeParameters } from "./generic-calls.ts";
export { type NamelessUse, namelessUsesOf } from "./nameless-uses.ts";
export { isUsedOutside, type UnseenUser, unseenReaderOf, unseenUserOf } from "./unseen-users.ts";
