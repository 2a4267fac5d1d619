/** Components that lean on their framework. Each real error is marked, as `// TS2532`. */
export const IDIOMS: Record<"vue" | "svelte", Record<string, string>> = {
  vue: {
    "src/main.ts": `import App from "./App.vue";
import type { Tone } from "./Badge.vue";
export const parts: [unknown, Tone] = [App, "calm"];
`,
    "src/Badge.vue": `<script setup lang="ts">
const props = withDefaults(defineProps<{ tone?: Tone }>(), { tone: FIRST });
const open = defineModel<boolean>({ required: true });
defineExpose({ each: (visit: (tone: Tone) => void) => visit(FIRST) });
</script>
<script lang="ts">
export type Tone = "calm" | "loud";
const FIRST = "calm";
export default { inheritAttrs: false };
</script>
<template><b v-if="open">{{ props.tone }}</b></template>
`,
    "src/App.vue": `<!-- <script lang="ts">const old: number = "";</script> -->
<template>
  <template v-if="names">😀 <tone-badge ref="badge" v-model="isOpen" v-focus /></template>
  <input ref="field" :title="LABELS[tone] + '</template>'" @click="pick" />
</template>
<script setup lang="ts">
import { ref, useSlots, useTemplateRef } from "vue";
import ToneBadge, { type Tone } from "./Badge.vue";
const { names, tone = "calm" } = defineProps<{ names: string[]; tone?: Tone }>();
const emit = defineEmits<{ pick: [size: number] }>();
defineSlots<{ default(): unknown }>();
const LABELS: Record<Tone, string> = { calm: "c", loud: "l" };
const isOpen = ref(await Promise.resolve(LABELS[tone] === "c"));
const vFocus = { mounted: (element: HTMLElement) => element.focus() };
const field = useTemplateRef("field");
const badge = ref<InstanceType<typeof ToneBadge>>();
const spare = 1; // TS6133
function pick() {
  field.value?.focus();
  badge.value?.each((each) => console.log(LABELS[each]));
  emit("pick", useSlots() && names[0].length); // TS2532
  const wrong: Tone = "quiet"; // TS2322
  return wrong;
}
</script>
<docs>
<script lang="ts">const sample: number = "";</script>
</docs>
`,
    "src/List.vue": `<script setup lang="ts" generic="Row extends Array<{ id: string }>, Item, Key extends keyof Item">
const props = defineProps<{ row: Row; item: Item; field: Key }>();
const label = String(props.item[props.field]) + props.row[0].id; // TS2532
</script>
<template>{{ label }}</template>
`,
    "src/Options.vue": `<script lang="ts">
export default {
  data: () => ({ names: ["a"] }),
  methods: {
    sizes(): number[] {
      return this.names.map((name) => name.length);
    },
  },
};
</script>
`,
  },
  svelte: {
    "src/main.ts": `export { default as App } from "./App.svelte";
`,
    "src/Badge.svelte": `<script module lang="ts">
  export type Tone = "calm" | "loud";
  export { dot };
</script>
<script lang="ts" generics="Row extends Array<{ id: string }>">
  let props: { row?: Row } = $props();
  export function each(visit: (tone: Tone) => void) {
    visit(props.row?.[0].id ? "calm" : "loud"); // TS2532
  }
</script>
{#snippet dot()}.{/snippet}
`,
    "src/App.svelte": `<svelte:head><script>window.name = 1 as nothing;</script></svelte:head>
<script lang="ts">
  import Badge, { type Tone } from "./Badge.svelte";
  let { names, user, tone = $bindable("calm") }: { names: string[]; user?: string; tone?: Tone } = $props();
  const LABELS: Record<Tone, string> = { calm: "c", loud: "l" };
  let clicks = $state({ count: 0 });
  let badge: Badge<{ id: string }[]> | undefined = $state();
  // svelte-ignore non_reactive_update
  let field: HTMLInputElement | null = null;
  const size = $derived(LABELS[tone].length + names[0].length); // TS2532
  const spare = 1; // TS6133
  const focus = () => field?.focus();
  function greet() {
    badge?.each((each) => console.log(LABELS[each]));
    if (user) names.forEach(() => console.log(user.length));
  }
  const spread: import("svelte").ComponentProps<typeof Badge> = {};
  $effect(() => void (spread.row && clicks.count++));
</script>
<Badge bind:this={badge} />
<input bind:this={field} onclick={focus} onblur={greet} title={user} {size} />
<pre>{\`<script lang="ts">const sample: number = "";<\\/script>\`}</pre>
`,
    "src/Legacy.svelte": `<script lang="ts">
  import { writable } from "svelte/store";
  export let title: string | undefined = undefined;
  export let data: { rows: string[] };
  let style: "plain" | "bold" = "plain";
  export { style as class };
  const names = writable<string[]>([]);
  $: total = size + rows.length + (style === "bold" ? 1 : 0)
  $: size = title?.length ?? 0;
  $: ({ rows } = data);
  $: first = rows[0].length; // TS2532
  $: if (total > 1) $names = [$names[0].trim(), $$restProps["id"]]; // TS2532
  $: total, console.log($$slots);
</script>
{first}
`,
  },
};

export const UNUSED_OPTIONS = { noUnusedLocals: true, lib: ["es2022", "dom"] };

/** The marked errors, as `src/App.vue:3 TS2532`. */
export function markedIn(files: Record<string, string>): string[] {
  return Object.entries(files)
    .flatMap(([name, text]) =>
      text.split("\n").flatMap((line, index) => {
        const code = /\/\/ (TS\d+)$/.exec(line)?.[1];
        return code ? `${name}:${index + 1} ${code}` : [];
      }),
    )
    .sort();
}
