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
    });
    return true;
  }
  if (draw()) return;
  var waiting = setInterval(function () { if (draw()) clearInterval(waiting); }, 250);
})
