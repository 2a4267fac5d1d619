import { placeAt } from "../../output/places.ts";
import { count } from "../../output/wording.ts";
import type { Problem } from "../../project/problems.ts";
import type { Group, Rung } from "../ladder.ts";
import { flagState, headline, type Report } from "../report.ts";
import { excerptOf } from "./excerpt.ts";
import { html, type Markup } from "./markup.ts";
import { STYLES } from "./styles.ts";

/** Keeps the page quick to open, unless it is to list every finding. */
const MOST_LISTED = 500;

/** Few enough findings to show without a click. */
const MOST_UNFOLDED = 10;

/** One page that loads nothing and runs no script. */
export function htmlOf(report: Report): string {
  const { project, typescript, rungs, notes, next } = report;
  const found = rungs.filter(({ findings }) => findings > 0);
  const most = report.listsAll ? Infinity : MOST_LISTED;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Type safety of ${project}</title>
<style>${STYLES}</style>
</head>
<body>
<h1>Type safety of ${project}</h1>
<p class="quiet">${headline(report)} Measured by Typerung with TypeScript ${typescript}.</p>
<p class="next">Next: <code>${next.command}</code><br>It ${next.reason}.</p>
${notes.length > 0 ? html`<ul class="quiet">${notes.map((note) => html`<li>${note}</li>`)}</ul>` : ""}
<h2>The twelve levels</h2>
${ladder(rungs)}
<h2>Compiler flags</h2>
${flags(report)}
${report.worstFiles.length > 0 ? worstFiles(report) : ""}
${found.length > 0 ? html`<h2>Findings</h2>\n${found.map((rung) => levelFindings(rung, most))}` : ""}
</body>
</html>`.text;
}

function ladder(rungs: readonly Rung[]): Markup {
  const most = Math.max(...rungs.map(({ findings }) => findings));
  const rows = rungs.map((rung) => {
    const { level, name, mistake, findings, fixable, notMeasured } = rung;
    const title = findings > 0 ? html`<a href="#level-${level}">${name}</a>` : name;
    const figures = notMeasured ? ["–", "–"] : [findings, fixable];
    return html`<tr><td class="number quiet">${level}</td><td>${title}<small>${mistake}</small></td>
<td class="chart">${bar(rung, most)}</td>${figures.map(numberCell)}</tr>\n`;
  });
  return html`<table>
<tr><th colspan="2">Level</th>
<th><i class="key fixable"></i>fixable &nbsp; <i class="key manual"></i>by hand</th>
<th class="number">Findings</th><th class="number">Fixable</th></tr>
${rows}</table>`;
}

function bar({ findings, fixable, notMeasured }: Rung, most: number): Markup {
  if (notMeasured) return html`<small>Not measured: ${notMeasured}.</small>`;
  if (findings === 0) return html`<span class="clear">No findings</span>`;
  return html`<div class="bar" style="width: ${((findings / most) * 100).toFixed(1)}%">
<i class="fixable" style="flex: ${fixable}"></i><i class="manual" style="flex: ${findings - fixable}"></i></div>`;
}

function flags(report: Report): Markup {
  const rows = report.flags.map(
    (cost) => html`<tr><td><code>${cost.flag}</code></td><td>${flagState(cost)}</td></tr>\n`,
  );
  return html`<table>\n${rows}</table>`;
}

function worstFiles(report: Report): Markup {
  const rows = report.worstFiles.map(
    ({ file, findings, fixable }) =>
      html`<tr><td><code>${file}</code></td>${[findings, fixable].map(numberCell)}</tr>\n`,
  );
  return html`<h2>Worst files</h2>
<table>
<tr><th>File</th><th class="number">Findings</th><th class="number">Fixable</th></tr>
${rows}</table>`;
}

function numberCell(figure: number | string): Markup {
  return html`<td class="number">${figure}</td>`;
}

function levelFindings({ level, name, groups }: Rung, most: number): Markup {
  const lists = groups
    .filter(({ findings }) => findings > 0)
    .map((group) => groupFindings(group, most));
  return html`<h3 id="level-${level}">${level}. ${name}</h3>\n${lists}`;
}

function groupFindings({ name, findings, problems }: Group, most: number): Markup {
  const more = findings - most;
  return html`<details${findings <= MOST_UNFOLDED ? " open" : ""}>
<summary><code>${name}</code> <span class="quiet">${count(findings, "finding")}</span></summary>
${problems.slice(0, most).map(finding)}
${more > 0 ? html`<p class="quiet">And ${more} more, which <code>--list</code> shows.</p>` : ""}
</details>\n`;
}

function finding(problem: Problem): Markup {
  const { file, start, rule, message, isFixable } = problem;
  return html`<article><code>${placeAt(file, start)}</code>
<span class="quiet">${rule}</span>${isFixable ? html` <span class="clear">fixable</span>` : ""}
<p>${message}</p>${excerptOf(problem)}</article>\n`;
}
