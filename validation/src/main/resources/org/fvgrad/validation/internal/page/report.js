"use strict";
const FILTER_FROM_ROWS = 25;
const collator = new Intl.Collator("en", { numeric: true });

/* Numbers come first, then words, then empty cells, whichever the direction. */
function sortKey(cell) {
  const text = cell.textContent.trim();
  const number = parseFloat(text.replace("−", "-"));
  return { text, number, rank: text === "" ? 2 : Number.isNaN(number) ? 1 : 0 };
}

function sortBy(header) {
  const body = header.closest("table").tBodies[0];
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentElement.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  Array.from(body.rows, row => ({ row, ...sortKey(row.cells[header.cellIndex]) }))
    .sort((a, b) => a.rank - b.rank || sign * (a.number - b.number || collator.compare(a.text, b.text)))
    .forEach(({ row }) => body.append(row));
}

function addFilter(table) {
  const input = document.createElement("input");
  input.type = "search";
  input.placeholder = input.ariaLabel = "Filter rows";
  input.addEventListener("input", () => {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const row of table.tBodies[0].rows) {
      const text = Array.from(row.cells, cell => cell.textContent).join(" ").toLowerCase();
      row.hidden = !words.every(word => text.includes(word));
    }
  });
  table.parentElement.before(input);
}

for (const table of document.querySelectorAll("table")) {
  for (const header of table.tHead.rows[0].cells) header.addEventListener("click", () => sortBy(header));
  if (table.tBodies[0].rows.length >= FILTER_FROM_ROWS) addFilter(table);
}
