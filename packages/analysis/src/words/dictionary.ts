import { spellingPartsOf } from "./split.ts";

/**
 * Words that programs use as options, with the neighbours that they are easily taken for. The list
 * is no dictionary: it settles which of two close spellings is the slip, and when neither is.
 */
const WORDS: ReadonlySet<string> = new Set(
  `abort aborted accept accepted account action activate active adapt add added admin adopt alert
  allow allowed alter always angel angle anonymous append approve approved archive archived array
  ascending async attach audio author auto automatic available back background backward bad balanced
  bar base basic batch beta bill binary black blank blink block blocked blue board body bold book
  boolean boot border both bottom bound box break bright bring broad bronze brown browser build built
  bulk busy button buy cache call cancel canceled cancelled card cart case cash cast casual causal
  cell center centre chair change char charge chart chat check child circle class clean clear click
  client clock clone close closed cloud code cold color colour column command comment commit compact
  compete compile complete completed confirm confirmed connect connected connecting contact content
  context contract convert copy core cost count create created credit critical cross current custom
  customer daily danger dark dash data database date dead debit debt debug decline declined decode default
  delete deleted deliver delivered dense deny deploy descending desert desktop dessert detach
  development diary direct disable disabled disconnected disk display done down download draft drag
  draw drop east easy edit editor email empty enable enabled encode encrypt end english enter
  enterprise error event exact except exit expect expert expired export express external fail failed
  failure fall false fast fatal feature fetch field file fill filled filter final find fine finish
  finished first fixed flag flash flat float floor flow flush folder food foot fork form format
  forward found free french from front full gain game gate german get ghost global gold golden good
  grant granted graph gray green grey grid group grow guest half hard hash head header heap heavy
  height hidden hide high hold home horizontal host hour hourly icon idle image import inactive
  include info initial inline inner input insert install internal invalid invert invite item join
  json label landscape large last late later launch layer lead leaf learn lease least leave left
  legacy level light like line linear link list live load loaded loading local locale lock locked
  login logout long look loop loose lose loss lost low lower lunch mail main major male manager manual mark mask
  master match maximum medium meet member memory merge message metal method middle mile minimum minor
  minute mobile mode model moderator modal month monthly more mouse move must mute name narrow native
  near nest network neutral never next night node none normal north note notice null number object
  offline online open opened optional orange order outer outline output owner pack page paid pair
  parent park parse part partial pass passed past paste patch path pause paused payment peak peek
  pending phone pick ping pink pipe place plain plan plane plant play playing point poll pong pool
  port portrait post prefix premium preview previous price primary prime print private process
  processing production progress project protect public publish published pull purple push put query
  queue queued quick quiet quit quite quota quote race random range rank rate read reader ready real
  receive received record red refresh refund refunded reject rejected release reload remote remove
  removed render repeat replace replay reply report request require required reserve reset resize
  resolve resolved response rest restart restore result resume retry return reverse revert review
  ride right ring road role roll room root round route row rule running safe sale same sandbox save
  saved scale scheduled score screen scroll search second secondary secret secure seed seek select
  sell send sent serve server service set shade shape share shared shell shift ship shipped shop
  short shot show side sign signed silent silver simple single sink site size skip skipped sleep
  slice slide slot slow small smart soft sold solid sort sound source south space spare sparse spell
  split sport square stable stack staff stage staging stale stall standard star start started state
  static status step still stock stop stopped storage store stream strict string strip stripe strong
  style submit submitted success suffix suspended swap swipe switch sync system table tablet tail
  take talk tall task team tell test testing text theme thick thin think three throw tick tile time
  timeout tiny title today toggle token tool top touch trace track trade trail train transfer tree
  trial true trust type under undo unit united unknown unlock unread untied update updated upload
  upper urgent user valid value vertical video view viewer visible wait waiting wake walk wall warm
  warn warning watch water weak week weekly weight west while white whole wide width wild window
  word work worker world wrap write writer wrong year yearly yellow zero zone`.split(/\s+/),
);

/** Whether each part of a value, split at case and separators, is a listed word or a form of one. */
export function isWord(value: string): boolean {
  const parts = spellingPartsOf(value);
  return parts.length > 0 && parts.every((part) => /^\d+$/.test(part) || isForm(part));
}

function isForm(part: string): boolean {
  const stem = part.slice(0, -1);
  const isPlural = part.endsWith("s") && !stem.endsWith("s") && !/(?:ed|ing)$/.test(stem);
  const isPast = /e[dr]$/.test(part);
  if (WORDS.has(part) || ((isPlural || isPast) && WORDS.has(stem))) return true;
  const root = /^(.+)(?:ing|ed)$/.exec(part)?.[1];
  if (root === undefined) return false;
  // A short vowel doubles the consonant after it: "shipping", but "loading".
  const isShort = (word: string): boolean => /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(word);
  const single = root.replace(/(.)\1$/, "$1");
  return (
    WORDS.has(`${root}e`) ||
    (isShort(single) ? single !== root && WORDS.has(single) : WORDS.has(root))
  );
}

const TRIGRAMS: ReadonlySet<string> = new Set([...WORDS].flatMap(trigramsOf));

/** From 0 to 1, how much a value is spelt like the listed words. */
export function wordLikeness(value: string): number {
  const trigrams = spellingPartsOf(value).flatMap(trigramsOf);
  return trigrams.filter((trigram) => TRIGRAMS.has(trigram)).length / Math.max(trigrams.length, 1);
}

function trigramsOf(word: string): string[] {
  return Array.from(word, (_, index) => `^${word}$`.slice(index, index + 3));
}
