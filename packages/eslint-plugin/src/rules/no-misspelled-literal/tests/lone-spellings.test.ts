import { ruleSuite } from "@typerung/contract/rule-suite";
import { noMisspelledLiteral } from "../rule.ts";

const files = {
  "library.d.ts": `declare function send(...data: unknown[]): void; declare const loose: any;`,
  "other.ts": `send("access_denied", "/keys/query", "file", "serializer", "supportedLangs", "user_color",
    "received", "access_denied", { refresh_token: 1 }); export {};`,
};

const quiet = (name, text, more = {}) => ({ name, code: `${text}\nexport {};`, files, ...more });
const typo = (name, value, meant, text) => {
  const test = quiet(name, text);
  const suggestions = [{ messageId: "useMeant", output: test.code.replace(value, meant) }];
  return { ...test, errors: [{ messageId: "misspelledValue", suggestions }] };
};
const filler = Array.from({ length: 200 }, (_, index) => index).join();

ruleSuite(noMisspelledLiteral, {
  valid: [
    quiet("a word that a comment has", `// Deenied is a place.\nsend("access_deenied");`),
    quiet("a word of the standard library", `send("to_radox", "to_radox"); loose.a = "to_radix";`),
    quiet("a short word beside one in another file", `send("five");`),
    quiet("another consonant", `send("border"); loose.a = "bolder";`),
    quiet("a word without its ending", `send("eighth"); send("eight");`),
    quiet("a plural", `send("serializers");`),
    quiet("an abbreviation", `send("supportedLngs");`),
    quiet("a British spelling", `send("user_colour");`),
    quiet("a sentence", `send("access_deenied here");`),
    quiet("a table of corrections", `send({ recieved: "received" });`),
    quiet("two spellings that each stand alone", `send("zorbulant"); send("zorbluant");`),
    quiet("a long list", `send(["recieved", ${filler}]);`),
    quiet("a translation", `send("recieved");`, { filename: "locales/xx.ts" }),
    quiet("a test", `send("recieved");`, { filename: "case.test.ts" }),
    quiet("a string that the compiler rejects", `const a: "received" = "recieved"; send(a);`, {
      broken: true,
    }),
    quiet("two strings that differ in a sign", `send("https:"); send("https");`),
    quiet("two words of the project", `send("Status"); send("Stats"); const getStats = 1;`),
  ],
  invalid: [
    typo("a value of any", "access_deenied", "access_denied", `loose.code === "access_deenied";`),
    typo("a path", "/keys/quey", "/keys/query", `send(1, "/keys/quey");`),
    typo("an enum's value", "recieved", "received", `enum Step { Done = "recieved" }`),
    typo("a key of a request", "refrsh_token", "refresh_token", `send({ refrsh_token: 1 });`),
    typo("a key that is read", "refresh_tokne", "refresh_token", `loose["refresh_tokne"];`),
    typo("a test for a key", "refresh_tokn", "refresh_token", `"refresh_tokn" in loose;`),
    typo("a short word, in one file", "lengh", "length", `send("length"); loose.a = "lengh";`),
    typo("a typeof test", "undefiend", "undefined", `send("undefined"); loose.a === "undefiend";`),
  ],
});
