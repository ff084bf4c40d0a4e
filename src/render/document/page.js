"use strict";
const main = document.querySelector("main");
const sections = [...main.querySelectorAll("section")];
const [previous, next, slider, position] =
  ["previous", "next", "slider", "position"].map((id) => document.getElementById(id));
let current = 0;

// Each state gets a badge below it, for the name of its group.
for (const svg of main.querySelectorAll("svg")) {
  svg.style.setProperty("--width", `${svg.getAttribute("width")}px`);
  for (const state of svg.querySelectorAll(".state")) {
    const [x, y, width, height] =
      ["x", "y", "width", "height"].map((name) => Number(state.firstChild.getAttribute(name)));
    const badge = document.createElementNS(svg.namespaceURI, "text");
    badge.setAttribute("class", "badge");
    badge.setAttribute("x", x + width / 2);
    badge.setAttribute("y", y + height + 14);
    state.append(badge);
  }
}

function paint(figure, step) {
  const groups = step.groups.split(" ").map(Number);
  const [states, links] = [step.states, step.links].map((list) => new Set(list.split(" ")));
  figure.querySelectorAll(".state").forEach((state, index) => {
    const group = groups[index];
    state.setAttribute("class", group ? `state tint${(group - 1) % main.dataset.tints}` : "state");
    state.classList.toggle("focus", states.has(String(index)));
    state.lastChild.textContent = group ? main.dataset.prefix + group : "";
  });
  for (const link of figure.querySelectorAll(".link")) {
    link.classList.toggle("focus", links.has(link.dataset.link));
  }
}

function show(index) {
  current = Math.max(0, Math.min(sections.length - 1, index));
  const section = sections[current];
  const figure = document.getElementById(section.dataset.figure);
  for (const part of main.children) {
    part.classList.toggle("current", part === section || part === figure);
  }
  paint(figure, section.dataset);
  previous.setAttribute("aria-disabled", current === 0);
  next.setAttribute("aria-disabled", current === sections.length - 1);
  slider.value = current + 1;
  position.value = `${current + 1} of ${sections.length}`;
}

// The address names the step, so that it can be linked to.
function go(index) {
  show(index);
  history.replaceState(null, "", `#${current + 1}`);
}

const showAddressed = () => show((parseInt(location.hash.slice(1), 10) || 1) - 1);

previous.addEventListener("click", () => go(current - 1));
next.addEventListener("click", () => go(current + 1));
slider.addEventListener("input", () => go(slider.value - 1));
addEventListener("hashchange", showAddressed);
addEventListener("keydown", (event) => {
  const [back, on] = [current - 1, current + 1];
  const moves = { ArrowLeft: back, PageUp: back, ArrowRight: on, PageDown: on, Home: 0, End: Infinity };
  if (event.key in moves && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    go(moves[event.key]);
  }
});
document.body.classList.add("stepping");
showAddressed();
