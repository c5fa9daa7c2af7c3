// Probe the Moody diagram. It solves Colebrook itself, so that it answers at once and offline.
// The browser tests hold its values to the library's.

function colebrook(reynolds, relative) {
  let x = 7; // 1 / √f
  for (let i = 0; i < 60; i++) x = -2 * Math.log10(relative / 3.7 + (2.51 * x) / reynolds);
  return 1 / (x * x);
}

const roughnessFor = (reynolds, f) =>
  3.7 * (10 ** (-0.5 / Math.sqrt(f)) - 2.51 / (reynolds * Math.sqrt(f)));

// The marks on the chart, and the values at a point of it.
function overlay(svg, chart) {
  const frame = svg.querySelector("clipPath rect");
  const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => +frame.getAttribute(name));
  const share = (value, [low, high]) => Math.log(value / low) / Math.log(high / low);
  const valueAt = (part, [low, high]) => low * (high / low) ** Math.min(Math.max(part, 0), 1);
  const xOf = (reynolds) => left + width * share(reynolds, chart.reynolds);
  const yOf = (f) => top + height * (1 - share(f, chart.friction));
  const [curve, lines, dot] = ["curve", "lines", "dot"].map((name) => {
    const path = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
    path.setAttribute("class", `probe-${name}`);
    path.setAttribute("clip-path", `url(#${frame.parentNode.id})`);
    return path;
  });
  return {
    clear: () => [curve, lines, dot].forEach((path) => path.removeAttribute("d")),
    mark(reynolds, relative, f) {
      const [x, y] = [xOf(reynolds), yOf(f)];
      lines.setAttribute("d", `M${x} ${top + height}V${y}H${left}`);
      dot.setAttribute("d", `M${x} ${y}h0`);
      if (reynolds < chart.laminarBelow) return;
      const along = Array.from({ length: 41 }, (_, i) => valueAt(i / 40, [reynolds, chart.reynolds[1]]));
      curve.setAttribute("d", "M" + along.map((at) => `${xOf(at)} ${yOf(colebrook(at, relative))}`).join("L"));
    },
    under(event) {
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      return [valueAt((at.x - left) / width, chart.reynolds), valueAt(1 - (at.y - top) / height, chart.friction)];
    },
  };
}

function probe(figure) {
  const ROUGHEST = 0.05;
  const chart = JSON.parse(figure.dataset.probe);
  const svg = figure.querySelector("svg");
  let marks; // once the chart has come near the screen and been drawn

  const field = (name, value) => element("input", { name, value, size: 9, autocomplete: "off" });
  const reynoldsField = field("reynolds", "1e5");
  const roughnessField = field("relative_roughness", "0.001");
  const reading = element("output", { className: "reading" });
  const hint = "Type values, or point at the chart and click to fix the point. With the chart in focus, use the arrow keys.";
  figure.querySelector("figcaption").before(
    element("div", { className: "probe" },
      element("label", {}, "Re ", reynoldsField),
      element("label", {}, "ε/D ", roughnessField),
      reading,
      element("span", { className: "status" }, hint)),
  );
  const typed = (input) => (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(input.value.trim()) ? +input.value : NaN);

  function read() {
    const [reynolds, relative] = [typed(reynoldsField), typed(roughnessField)];
    marks?.clear();
    if (!(reynolds > 0 && reynolds <= chart.reynolds[1])) {
      reading.value = "Re must be above 0 and at most 1e8, as in 25000 or 2.5e4.";
    } else if (!(relative <= ROUGHEST)) {
      reading.value = `ε/D must be from 0 to ${ROUGHEST}.`;
    } else {
      const laminar = reynolds < chart.laminarBelow;
      const f = laminar ? 64 / reynolds : colebrook(reynolds, relative);
      const regime = laminar ? "laminar" : reynolds < chart.turbulentFrom ? "transitional, so uncertain" : "turbulent";
      reading.value = `f = ${f.toPrecision(4)}, ${regime}`;
      marks?.mark(reynolds, relative, f);
    }
  }

  function set(reynolds, relative) {
    reynoldsField.value = +Math.min(Math.max(reynolds, chart.reynolds[0]), chart.reynolds[1]).toPrecision(3);
    roughnessField.value = relative < 1e-6 ? 0 : +Math.min(relative, ROUGHEST).toPrecision(2);
    read();
  }

  let fixed = false;
  figure.addEventListener("keydown", () => (fixed = true));
  figure.addEventListener("input", () => (fixed = true));

  function point(event) {
    // The reading follows the mouse until a click, a touch or a key fixes it.
    if (event.buttons) fixed = true;
    else if (fixed) return;
    const [reynolds, f] = marks.under(event);
    set(reynolds, reynolds < chart.laminarBelow ? typed(roughnessField) || 0 : roughnessFor(reynolds, f));
  }

  svg.tabIndex = 0;
  svg.onkeydown = (event) => {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[event.key];
    if (!step) return;
    event.preventDefault();
    const relative = typed(roughnessField) || (step[1] > 0 ? 1e-6 : 0);
    set((typed(reynoldsField) || 1e5) * 1.25 ** step[0], relative * 1.25 ** step[1]);
  };
  reynoldsField.oninput = roughnessField.oninput = read;

  function begin() {
    marks = overlay(svg, chart);
    svg.onpointerdown = svg.onpointermove = point;
    read();
  }

  if (!svg.matches("[data-later]")) return begin();
  svg.addEventListener("gradeline:drawn", begin);
  read();
}

document.querySelectorAll("figure[data-probe]").forEach(probe);
