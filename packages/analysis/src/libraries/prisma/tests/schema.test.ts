import { expect, it } from "vitest";
import { modelsIn } from "../schema.ts";

const SCHEMA = `
model Member {
  id    String @id @default(dbgenerated("gen() }")) // not { a block
  email String @unique
}
model Profile {
  memberId String @id
  member   Member @relation(fields: [memberId], references: [id])
}
model Post {
  id          Int      @id
  checkedById String?
  checker     Profile? @relation("checked", references: [memberId], fields: [checkedById])
  contactId   String
  contact     Member   @relation(fields: [contactId], references: [email])
  // old Member @relation(fields: [oldId], references: [id])
}
`;

it.each(["\n", "\r\n"])("follows foreign keys to a primary key, with %j", (lineEnd) => {
  const models = modelsIn(SCHEMA.replaceAll("\n", lineEnd));
  expect([...models].map(([model, fields]) => [model, Object.fromEntries(fields)])).toEqual([
    ["Member", { id: "Member" }],
    ["Profile", { memberId: "Member" }],
    ["Post", { id: "Post", checkedById: "Member" }],
  ]);
});
