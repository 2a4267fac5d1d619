<script module lang="ts">
  export type InvoiceId = string & { readonly __brand?: "InvoiceId" };
  export type Network = "mobile" | "cable";
</script>

<script lang="ts">
  import { describeFirstInvoice } from "./internal.ts";
  import path, { CONFIG, HOSTS, LABELS, retries, sizeName, useNotes } from "@/shared.ts";
  import type { Ticket } from "@/shared.ts";

  const { text, ticket, layout }: { text: string; ticket: Ticket; layout: string } = $props();
  const { isPinned } = useNotes();
  let name = $state(sizeName(1));

  // Only the markup shows that these need their wide types.
  const steps = ["cart", "pay"];
  const first = steps[0]!;
  const ICONS: Record<string, string> = { open: "o", paid: "p" };
  function isWide(screen: string): boolean {
    return screen === "desktop";
  }
  const wide: string = [isWide("desktop"), isWide("phone"), ICONS["open"]].join();
  const isCompact = $derived(layout === "compact");

  function orderPath(orderId: string): string {
    // TODO(typerung): handle "draft"
    return `/orders/${orderId}`;
  }

  function speed(gear: string): number {
    return gear === "high" ? 2 : 1;
  }
  const own: number = speed("high") + speed("low");

  function assign(taskId: string, teamId: string): string {
    return taskId + teamId;
  }
  function claim(taskId: string, teamId: string): string {
    return assign(teamId, taskId);
  }

  function save(): { ok: true } | { ok: false; error: Error } {
    return { ok: true };
  }
  const saved = $derived(save());
</script>

<p>{retries(text)} {LABELS[text]} {CONFIG[text]} {isPinned(ticket.ownerId)} {name}</p>
<a href={path(ticket.ownerId)} onclick={() => (HOSTS.eu = text)}>{describeFirstInvoice()}</a>
<button onclick={() => steps.push(text)}>{first} {isWide(text)} {wide} {ICONS[text]}</button>
<button onclick={() => (name = text)}>{isCompact} {orderPath(text)} {own} {claim(text, text)}</button>
{#if save().ok}{saved.ok}{/if}
{#await Promise.resolve(save()) then result}{result.ok}{/await}
<details data-result={save()}></details>
