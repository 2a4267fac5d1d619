// Where each search gives up, and why. Past a limit a rule stays silent or holds its fix back.

// Files, past which the CLI names one and skips it. The figures are from 4,600 files of real code.

/** Bytes. The largest file had 5 MB, nearly all in one string. */
export const LARGEST_FILE = 10_000_000;
/** The memory that a tree takes goes with its tokens. A file of this many is checked in a 1 GB heap. */
export const MOST_TOKENS = 500_000;
/** A dependency's file may be this many times as large, since it is parsed and no rule reads it. */
export const DEPENDENCY_ALLOWANCE = 4;
/** Levels of a syntax tree. The deepest file had 55, and the compiler overflows on 450 nested calls. */
export const DEEPEST_FILE = 300;

// Flow

/** A recursive function can wrap a value for ever. */
export const LONGEST_VALUE_PATH = 4;
/** The same, for the members, parameters and results that lead to an ID. */
export const LONGEST_ID_PATH = 8;
/** Steps of one walk. A recursive function makes new types without end. */
export const MOST_FLOW_STEPS = 100_000;
/** Steps of the walk from one ID, of which a project has thousands. */
export const MOST_ID_STEPS = 20_000;
/** Steps of a walk that only gathers hints, and is made for many values. */
export const MOST_NEARBY_STEPS = 300;
/** Nodes that a value is followed back through, the nearest first. */
export const MOST_VALUE_ORIGINS = 200;
/** Nodes that a type is followed back through. It is done for every value that an ID meets. */
export const MOST_TYPE_ORIGINS = 300;
/** In a function with more results, such as a decoder of many formats, few calls give outside data. */
export const MOST_RETURNS = 6;
/** Constants through which a condition still narrows. The compiler stops here too. */
export const LONGEST_CONDITION_CHAIN = 5;
/** Rounds in which a loop's narrowing has to settle. Stopping early only leaves values out. */
export const MOST_LOOP_ROUNDS = 20;
/** Constants and imports between a name and its value. They can form a circle. */
export const LONGEST_ALIAS_CHAIN = 20;
/** Past this many callers, a function counts as running while its module loads. */
export const MOST_EARLY_CALLERS = 100;

// Depth of code

/** Levels that a recursive reader enters, which keeps the call stack safe. */
export const DEEPEST_SYNTAX = 400;
/** Each level of nested switches or loops reads all that it holds, so the work would grow as the square. */
export const DEEPEST_BRANCHING = 32;
/** A table's deeper values count as code. */
export const DEEPEST_TABLE = 12;

// Types, which generics can unfold for ever

/** Levels of a type that are searched for a claim about data. */
export const DEEPEST_CLAIM = 8;
/** Past this many generics, or this nesting of them, one counts as inspecting its argument. */
export const MOST_GENERICS = 3_000;
export const DEEPEST_GENERIC = 100;
/** A type with more parts than this counts as inspected. */
export const MOST_INFERRED_PARTS = 500;
/** A generic that wraps itself never runs out of new types. */
export const DEEPEST_MEMBER = 12;
/**
 * A generic whose methods make more instances of it, as a schema builder's do, multiplies at each
 * step. Its members are the same in each instance, so later ones show only their type arguments.
 */
export const MOST_INSTANCES = 4;
/** Levels of a type that tell whether two parts are of one family. */
export const DEEPEST_OUTLINE = 4;
/** Levels, and pairs of types, that are searched for the property behind a compiler error. */
export const DEEPEST_GAP = 10;
export const MOST_GAP_PAIRS = 600;
/** Declarations that are searched for a circle between a type and its schema. */
export const MOST_SCHEMA_DEPENDENCIES = 500;
/** Past this depth, or this many differences, a type's likeness to its schema is unclear. */
export const DEEPEST_DIFFERENCE = 40;
export const MOST_DIFFERENCES = 200;
/** A union's members with no tag are compared in pairs. */
export const MOST_UNTAGGED_MEMBERS = 12;

// Edits, past which kept facts are worked out anew

/** More than this at once is a checkout or a fix, not a person who types. */
export const MOST_EDITED_FILES = 10;
/** Each edited place is searched again for every fact. */
export const MOST_EDITED_PLACES = 20;

// IDs

/** Arrays, promises and maps around an ID. */
export const DEEPEST_CONTAINER = 3;
/** The most unrelated types that are compared, of those with a member of the same name and another noun. */
export const MOST_STRANGERS = 300;
/** Declarations such as `ownerId` that learn their kind from each other. */
export const MOST_JOINED_ROLES = 60;
/** Names that are followed in search of an interface with two bases. */
export const MOST_HEIRS = 20;
/** Pairs are tried one by one, and no call or object that people write misplaces more. */
export const MOST_MISPLACED = 40;

// Closed sets

/** A template with more values counts as a pattern. */
export const MOST_COMPUTED_KEYS = 1000;
/** The largest table that is tried as a grid with one key corrected. */
export const LARGEST_KEY_GRID = 400;
/** Strings that are each compared with a stray one. More than this many are data. */
export const MOST_COMPARED_STRINGS = 500;
/** A longer list is data rather than a choice. */
export const MOST_SET_VALUES = 200;
/** Resolving a test checks the code around it, so a name as common as this is looked for nearby. */
export const MOST_DISTANT_TESTS = 40;
/** A field from outside that is tested for more values follows a protocol, which can grow. */
export const MOST_TESTED_VALUES = 12;
/** A field whose name is spelt more often is followed only where its tests give evidence. */
export const MOST_FIELD_MENTIONS = 300;
/** A type that is named by more declarations than this is not followed. */
export const MOST_CARRIERS = 300;
/** Levels of a type that are searched for a field's owner. */
export const DEEPEST_CARRIER = 4;
/** Plain data stays far below this. Deeply generic types would take seconds for each field. */
export const MOST_TYPES_COMPARED = 5000;
/** Declarations that pass values to one another are one set. A longer chain is left alone. */
export const MOST_SET_DECLARATIONS = 60;
/** Levels at which two types' properties are paired. */
export const DEEPEST_CONVERSION = 5;
/** A larger map is a dictionary rather than a choice. */
export const MOST_MAP_KEYS = 32;
/** A string that is copied more often counts as any string. */
export const LONGEST_COPY_CHAIN = 8;

// Other subjects

/** How far to follow one name, so that a long function of many switches is not read once for each. */
export const MOST_MENTIONS = 100;
/** Near copies of a switch that are asked what they name. More would not change the answer. */
export const MOST_SIBLINGS = 100;
/** An early exit is looked for this many statements back, in each enclosing block. */
export const FURTHEST_EXIT = 30;
/** Calls are followed this far, and count as unknown beyond. */
export const DEEPEST_CALL = 4;
/** A function with more changes counts as changing anything. */
export const MOST_CHANGES = 200;
/** A value that is also part of the fixed text misleads in its own rows, so a few are tried. */
export const MOST_ROWS_TRIED = 24;
/** How many of the project's own functions a search follows, one inside the other. */
export const DEEPEST_SPAWN = 2;

/** A brand adds a marker or two to its primitive. A type with more, such as a query filter, is none. */
export const MOST_BRAND_MARKS = 3;
