<template>
  <p>
    {{ retries(text) }} {{ LABELS[text] }} {{ CONFIG[text] }} {{ isPinned(ticket.ownerId) }}
    {{ name }}
  </p>
  <a :href="path(ticket.ownerId)" @click="HOSTS.eu = text">{{ describeFirstInvoice() }}</a>
  <p @click="steps.push(text)">{{ first }} {{ isWide(text) }} {{ wide }} {{ ICONS[text] }}</p>
  <p>{{ isCompact }} {{ orderPath(text) }} {{ own }} {{ claim(text, text) }}</p>
</template>

<script lang="ts">
export type InvoiceId = string & { readonly __brand?: "InvoiceId" };
export type Network = "mobile" | "cable";
</script>

<script setup lang="ts">
import { describeFirstInvoice } from "./internal.ts";
import path, { CONFIG, HOSTS, LABELS, retries, sizeName, useNotes } from "@/shared.ts";
import type { Ticket } from "@/shared.ts";

const props = defineProps<{ text: string; ticket: Ticket; layout: string }>();
const { isPinned } = useNotes();
let name = sizeName(1);
name = props.text;

// Only the template shows that these need their wide types.
const steps = ["cart", "pay"];
const first = steps[0]!;
const ICONS: Record<string, string> = { open: "o", paid: "p" };
function isWide(screen: string): boolean {
  return screen === "desktop";
}
const wide: string = [isWide("desktop"), isWide("phone"), ICONS["open"]].join();
const isCompact = props.layout === "compact";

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
</script>
