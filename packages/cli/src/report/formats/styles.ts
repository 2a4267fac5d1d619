import { html } from "./markup.ts";

export const STYLES = html`
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f4f6f8; --rule: #d9dee4; --text: #1b2027; --quiet: #59636f;
  --fixable: #17795e; --manual: #d98324; --link: #0b5cc2; --mark: #ffe1a8;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #13171c; --panel: #1c222a; --rule: #313a45; --text: #e4e8ed; --quiet: #9aa5b2;
    --fixable: #3fbf96; --manual: #e8a04f; --link: #7db5ff; --mark: #5e4414;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 62rem; margin: 0 auto; padding: 2rem 1rem 4rem;
  background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.7rem; overflow-wrap: anywhere; }
h2 { margin: 2.2rem 0 .6rem; font-size: 1.15rem; }
h3 { margin: 1.4rem 0 .4rem; font-size: 1rem; }
a { color: var(--link); }
small, th, .quiet { color: var(--quiet); font-weight: normal; }
small { display: block; }
code, pre { font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; }
.number { width: 1%; text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.chart { width: 38%; }
.bar { display: flex; min-width: 4px; height: .9rem; overflow: hidden; border-radius: 3px; }
.key { display: inline-block; width: .7rem; height: .7rem; margin-right: .3rem; border-radius: 2px; }
.fixable { background: var(--fixable); }
.manual { background: var(--manual); }
.clear { color: var(--fixable); }
.next { padding: .8rem 1rem; border-left: 4px solid var(--fixable); background: var(--panel); }
.next code { font-size: 15px; font-weight: bold; }
summary { padding: .3rem 0; cursor: pointer; }
article { margin: .8rem 0 1.1rem 1rem; }
article p { margin: .1rem 0 .3rem; white-space: pre-wrap; overflow-wrap: anywhere; }
pre { margin: 0; padding: .5rem 0; overflow-x: auto; border-radius: 4px; background: var(--panel); tab-size: 2; }
pre span::before {
  content: attr(data-line); display: inline-block; width: 7ch; padding-right: 2ch;
  color: var(--quiet); text-align: right;
}
mark { background: var(--mark); color: inherit; }
`;
