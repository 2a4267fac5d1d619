const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Say which of several things of one kind is meant, so `Comment.parentId` is a comment's ID. */
export const RELATIVES = words(`
  parent child children root ancestor descendant sibling next prev previous old new first second
  last latest current existing original initial other another left right before after selected
  active excluded except duplicate replacement predecessor successor`);

/** Say what a value is for, and nothing of its kind: `fromId`, `targetUserId`. */
export const POSITIONS = words(`
  from to source src target dest destination dst my our own their self this start end min max since
  until default expected actual given resolved known seen kept pending evicted removed deleted added
  updated changed requested allowed acceptable missing matching related associated linked maybe optional all
  unique primary secondary preferred fallback candidate focused hovered highlighted valid invalid
  effective hover dragged dragging editing deleting expanded`);

/** Before a noun, say how an ID was come by: `chosenPlanId`. Alone, some are nouns themselves. */
export const QUALIFIERS = words(`
  chosen preset restoring setting constrain constraint multiple expecting built home away
  winning losing hidden sent if base
  auth authed exclude include filter ignore skip`);

/** Words in "ed" that are part of the kind: nouns, and deeds that make another value of an ID. */
export const NO_STATES = words(`
  speed breed embed testbed encoded encrypted hashed masked obfuscated scoped prefixed`);

/** What follows a participle or "reply" in one phrase: `createdBy`, `loggedIn`, `replyTo`. */
export const PARTICLES = words("by to in out from with on for");

/** Short forms with a letter that the full word lacks. */
export const SHORT_FORMS: ReadonlyMap<string, string> = new Map([
  ["tx", "transaction"],
  ["txn", "transaction"],
  ["trx", "transaction"],
]);

/** Parts that one kind of thing plays. They name a kind only where the flows show no better one. */
export const ROLES = words(`
  owner author creator sender recipient receiver actor assignee assigner reviewer approver requester
  requestor inviter invitee follower followee friend buyer seller payer payee manager admin moderator
  editor viewer caller callee reporter winner loser opponent peer local remote participant
  entity resource object record subject ref reference`);

/** Roles that a person plays. Where two of them meet, both are users. */
export const PEOPLE = words(`
  owner author creator sender recipient receiver actor assignee assigner reviewer approver requester
  requestor inviter invitee follower followee friend buyer seller admin moderator editor viewer
  reporter participant`);

/** Those of them that are seldom things of their own, as authors and actors can be. */
export const DOERS = words(`
  creator sender recipient assignee assigner reviewer approver requester requestor inviter invitee`);

/** What people do to a record, as in `createdById`. A `replacedById` names another record. */
export const DEEDS = words(`
  created updated modified edited deleted approved reviewed invited assigned submitted uploaded`);

/** Verbs whose object is the thing that a bare `id` identifies: `getUser(id)`. */
export const LOOKUP_VERBS = words(`
  get find fetch load read lookup retrieve require delete remove destroy update patch edit save cancel
  archive restore activate deactivate enable disable ban suspend approve reject publish refund ship
  rename select open close show view use has revoke complete toggle move`);

/** Verbs that open the name of a function that returns an ID. */
export const MAKING_VERBS = words(`
  get find fetch load read lookup retrieve require make create generate gen build compute calculate
  resolve parse extract derive allocate ensure use to as random list`);

/** Ends of a type's name that say how a thing is held: a `UserRow` is a user. */
export const SHAPES = words(`
  row table record dto entity model data info details summary document doc json schema type impl base state
  response result payload implementation builder`);

/** Ends of the name of a class whose methods look one kind of thing up: `UserRepository`. */
export const KEEPERS = words(`
  repository repo service store dao controller api manager cache registry resolver gateway`);

/** Nouns too general to be a kind. */
export const GENERAL_NOUNS = words(`
  props options opts params parameters args config settings context input output value name label
  title status url path key text count index one all many it by id element thing entry timeout interval
  identifiable identified error content metadata body query with has for of and or in out up on`);

export const GOES_BACK =
  /^(?:back|undo|revert|refund|reply|respond|response|rollback|return|mutual|ack)$/;

/** Say what sort of ID it is, so that every entity may have one: `publicId`. */
export const ID_SORTS = words("public external internal remote legacy");

/** Other systems, whose IDs for a thing are not ours: `stripeCustomerId`. */
export const ISSUERS = words(`
  stripe paypal paddle braintree shopify github gitlab bitbucket google apple microsoft azure aws
  facebook twitter slack discord telegram zoom notion jira linear salesforce hubspot clerk auth0 okta
  firebase supabase oauth oidc sso saml ldap scim provider client server upstream native`);

/** Roles that anything can play, so that `entityId` may rightly hold IDs of several kinds. */
export const ANYTHING = words("entity resource object record subject");
