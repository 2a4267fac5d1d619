export const LISTENS = /^(?:on|once|off|(?:add|remove|prepend)(?:Event|Once)?Listener)$/;

export const SEEKS_NAME = /^(?:delete|get|getItem|has|includes|indexOf|off|on|once|removeItem)$/;

export const SUPPLIES_NAME = /^(?:add|emit|push|set|setItem)$/;

export const CHECKS_TYPED = /^(?:validate|assert(?=[A-Z])|verify|isValid)(?![a-z])/;

export const CHECKS_ANYTHING =
  /^(?:validate|assert(?=[A-Z])|verify|is|check|ensure|parse|decode)(?![a-z])/;

/** Only spares the checker from most calls. Types decide. */
export const MAY_WRAP_RESULT =
  /^ok|Ok|[Ss]ucce|^(?:async)?[Mm]ap(?:Async|Try)?$|^from|^try|^wrap|^of$/;

/** Steps that hand the error to a callback, and so are where it is dealt with. */
export const SEES_ERROR =
  /^(?:mapErr(?:or)?|orTee|tapErr(?:or)?|inspectErr|onErr(?:or)?|onFailure|bimap)$/;

/** Steps that make one Result of a Result and the one that it holds, or that a callback gives. */
export const FLATTENS_RESULT =
  /^(?:flat(?:ten)?|flatMap(?:Async)?|(?:asyncA|a)nd(?:Then|Through))$/;

/** Steps that hand the value of a successful Result to their first callback. */
export const SEES_VALUE = /^(?:map|asyncMap|andTee|match)$/;

/** Steps that give a Result with the same value. */
export const KEEPS_VALUE = /^(?:mapErr|orElse|orTee|andTee)$/;

/** Steps that give the value itself. */
export const UNWRAPS_RESULT = /^(?:_unsafeU|u)nwrap(?:Or(?:Else)?)?$/;

/** The host's functions that read the clock or draw by chance. */
export const UNREPEATABLE: readonly string[] = ["Performance.now", "getRandomValues", "randomUUID"];

export const WRITES_OUT = /^(?:log|info|debug|warn|error|trace|table|write|gauge)$/;
