export const MEANS_ALL = new Set([
  "all",
  "every",
  "everything",
  "full",
  "complete",
  "combined",
  "composite",
  "entire",
  "whole",
]);

export const FILLER_WORDS = new Set(
  "apply batch build collect create do execute gen generate get list load make register run setup suite the".split(
    " ",
  ),
);

export const MEANS_SOME = new Set(
  "active basic cheap ci core current debug default defaults demo deprecated dev disabled early enabled fast first initial last late latest legacy light local mini minimal new odd even old only optional others partial pending prod quick recent remaining required rest sample selected short slow small smoke some stable subset supported".split(
    " ",
  ),
);

/** Candidates that stand for no part, or for all of them. */
export const SENTINEL_NAMES =
  /^_*(?:all|any|none|unknown|unspecified|invalid|default|count|prototype)_*$/i;

export const COORDINATE_NAMES =
  /^(?:d?[xyz]|d?row|d?col(?:umn)?|d[rc]|[ijqrc]|lat|lng|lon)$|[a-z][XYZ]$|_[xyz]$/;

export const NAMES_A_ROW =
  /^(?:id|key|name|label|title|slug|description)$|[a-z_](?:Id|Name|Label|_id|_name)$/;
