(function (id, figure) {
  // The library travels in one output of a notebook, which may run after this one or have been cleared.
  // Until it is here, the chart's place shows the message that says how to bring it back.
  function draw() {
    var place = document.getElementById(id);
    if (!place || !window.steepnessPlotly) return false;
    if (place.dataset.drawn) return true;
    place.dataset.drawn = "yes";
    place.textContent = "";
    var plotly = window.steepnessPlotly;
    plotly.newPlot(place, figure.data, figure.layout, figure.config).then(function () {
      if (window.ResizeObserver) new ResizeObserver(function () { if (place.offsetWidth) plotly.Plots.resize(place); }).observe(place);
      place.on("plotly_sliderchange", function (moved) { if (moved.interaction) follow(place, moved.slider.active); });
    });
    return true;
  }
  // The sliders of one figure move together, where they are sliders of the same thing.
  function follow(place, frame) {
    var panels = place.closest(".panels");
    if (!panels) return;
    panels.querySelectorAll(".steepness-chart").forEach(function (other) {
      var slider = other !== place && other.layout && other.layout.sliders && other.layout.sliders[0];
      if (!slider || slider.name !== place.layout.sliders[0].name) return;
      var step = slider.steps[frame];
      window.steepnessPlotly.update(other, step.args[0], { "sliders[0].active": frame }, step.args[1]);
    });
  }
  if (draw()) return;
  var waiting = setInterval(function () { if (draw()) clearInterval(waiting); }, 250);
})
