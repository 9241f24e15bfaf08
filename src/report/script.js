// Shows the values under the pointer, and opens every fold for printing. The page reads fine without it.
const tip = document.body.appendChild(Object.assign(document.createElement("div"), { className: "tip", hidden: true }));
for (const chart of document.querySelectorAll("svg[data-readings]")) {
  chart.addEventListener("pointermove", (event) => {
    const [names, rows] = JSON.parse(chart.dataset.readings);
    if (!rows) return;
    const x = new DOMPoint(event.clientX, 0).matrixTransform(chart.getScreenCTM().inverse()).x;
    const nearer = (a, b) => (Math.abs(b[0] - x) < Math.abs(a[0] - x) ? b : a);
    const [, label, ...values] = rows.split(";").map((row) => row.split("|")).reduce(nearer);
    const lines = values.flatMap((value, i) => (value ? [`${names[i]}: ${value}`] : []));
    tip.textContent = [label, ...lines].join("\n");
    tip.hidden = false;
    tip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20))}px`;
    tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight)}px`;
  });
  chart.addEventListener("pointerleave", () => (tip.hidden = true));
}
for (const flow of document.querySelectorAll(".flow")) {
  const light = (row) => flow.querySelectorAll("path").forEach((arc) => arc.classList.toggle("lit", arc.dataset.ends.split(" ").includes(`${row}`)));
  [...flow.lastChild.children].forEach((step, row) => step.addEventListener("pointerenter", () => light(row)));
  flow.addEventListener("pointerleave", () => light(-1));
}
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
