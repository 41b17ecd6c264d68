namespace Steepness.Scripting;

/// <summary>The tables of a fit.</summary>
internal static class FitTables
{
    /// <summary>Beverton-Holt and Ricker have no n, and a fixed one is a plain number.</summary>
    public static object? ShapeEstimate(CurveFit curve) => curve.Shape is { } shape ? shape.Estimate : curve.Form.Shape;

    /// <summary>The estimates that only some fits have.</summary>
    public static IEnumerable<(string Key, FittedValue Value)> Extras(CurveFit curve)
    {
        if (curve.Breakpoint is { } breakpoint)
        {
            yield return ("breakpoint", breakpoint);
        }

        if (curve.Rho is { } rho)
        {
            yield return ("rho", rho);
        }
    }

    public static (string Key, object? Value)[] Cells(string key, FittedValue? value) =>
        [(key, value?.Estimate), (key + "_lower", value?.Lower), (key + "_upper", value?.Upper)];

    /// <summary>Everything about each curve, in one row.</summary>
    public static Table Curves(FitResult fit)
    {
        // A hockey stick beside other curves, as under its own prior, has columns that they leave blank.
        string[] extras = [.. Extras(fit.Main).Select(extra => extra.Key)];
        FittedValue? Extra(CurveFit curve, string key) => Extras(curve).FirstOrDefault(extra => extra.Key == key).Value;
        (string Key, object? Value)[] Row(CurveFit curve) =>
        [
            ("recruitment", curve.Name),
            .. Cells("alpha", curve.Alpha),
            .. Cells("beta", curve.Beta),
            ("shape", ShapeEstimate(curve)),
            ("shape_lower", curve.Shape?.Lower),
            ("shape_upper", curve.Shape?.Upper),
            .. Cells("steepness", curve.Steepness),
            ("sigma", curve.Sigma),
            ("log_likelihood", curve.LogLikelihood),
            ("aicc", curve.Aicc),
            ("weight", curve.Weight),
            ("on_bound", curve.IsOnBound),
            .. extras.SelectMany(key => Cells(key, Extra(curve, key))),
        ];

        Column[] columns = [.. Row(fit.Main).Select(cell => new Column(cell.Key, cell.Key))];
        return new Table("Curves", columns, [.. fit.Curves.Select(curve => Row(curve).Select(cell => cell.Value).ToArray())]);
    }

    public static Table Estimates(FitResult fit)
    {
        // The warnings give the reason for each missing value, once a curve.
        static object Cell(Outcome<double> value) => value.HasValue ? value.Value : "none";
        var rows = new List<object?[]>();
        foreach (var curve in fit.Curves)
        {
            (string Name, FittedValue? Value)[] quantities =
            [
                ("steepness", fit.Spr0 is null ? null : curve.Steepness),
                ("alpha", curve.Alpha),
                curve.Breakpoint is null ? ("beta", curve.Beta) : ("breakpoint", curve.Breakpoint),
                ("n", curve.Shape),
                ("rho", curve.Rho),
            ];
            foreach (var (name, value) in quantities)
            {
                if (value is not null)
                {
                    rows.Add([curve.Title, name, Cell(value.Estimate), Cell(value.Lower), Cell(value.Upper)]);
                }
            }
        }

        var ofShepherd = fit.Curves.Any(curve => curve.Shape is not null)
            ? " Shepherd's beta has no interval, because its unit changes with n."
            : "";
        var ofRho = fit.Main.Rho is null ? "" : " The intervals are from the restricted likelihood, which corrects rho's low bias.";
        Column[] columns =
            [("curve", "Curve"), ("quantity", "Quantity"), ("estimate", "Estimate"), ("lower", "Lower"), ("upper", "Upper")];
        return new Table("Estimates, with 95% profile intervals", columns, rows)
        {
            Note = $"An end is none where the data do not set it.{ofShepherd}{ofRho}",
        };
    }

    public static Table Support(FitResult fit) => new(
        "Support",
        [("curve", "Curve"), new("sigma", "Sigma", 3), ("log_likelihood", "Log-likelihood"), ("aicc", "AICc"), new("weight", "Weight", 3)],
        [.. fit.Curves.Select(curve => new object?[] { curve.Title, curve.Sigma, curve.LogLikelihood, curve.Aicc, curve.Weight })]);

    /// <summary>The reference points, for reading.</summary>
    public static Table Points(FitResult fit)
    {
        // A curve with no steepness has its reason in the warnings, and not again under every point.
        IEnumerable<object> Values(AveragedPoint point) =>
            point.ByCurve.Select((value, i) => fit.Curves[i].Steepness.Estimate.HasValue ? value : (object)"none");
        var isAveraged = fit.Curves.Count > 1;
        object?[] Row(AveragedPoint point) =>
            isAveraged ? [point.Meaning, .. Values(point), point.Average] : [point.Meaning, .. Values(point)];

        Column[] columns = isAveraged ? [.. PointColumns(fit), ("average", "Average")] : [.. PointColumns(fit)];
        var spawners = "";
        if (fit.IsAgeStructured)
        {
            var meaning = fit.Options.Table is null ? "the stock's mature females" : "the table's spawning output";
            spawners = $", which are taken to be {meaning}";
        }

        return new Table(PointsTitle(fit), columns, [.. fit.ReferencePoints.Select(Row)])
        {
            Note = fit.Options.SeriesModel is null ? $"Biomass and yield are in the unit of the spawners{spawners}." : null,
        };
    }

    /// <summary>The reference points, with their keys and the reason for each missing value.</summary>
    public static Table PointsAsData(FitResult fit)
    {
        static object?[] Row(AveragedPoint point) =>
            [point.Name, .. point.ByCurve.Cast<object>(), point.Average, point.WeightCovered];
        Column[] columns = [.. PointColumns(fit), ("average", "Average"), ("weight_covered", "Weight covered")];
        return new Table(PointsTitle(fit), columns, [.. fit.ReferencePoints.Select(Row)]);
    }

    public static Table Pairs(FitResult fit)
    {
        object?[] Row(StockRecruitPair pair, double residual) =>
            [pair.Year, pair.Spawners, pair.Recruits, fit.Main.Recruits(pair.Spawners), residual];
        Column[] columns =
            [Year(fit), ("spawners", "Spawners"), ("recruits", "Recruits"), ("fitted", "Fitted"), ("residual", "Residual")];
        return new Table("Pairs", columns, [.. fit.Pairs.Zip(fit.Residuals(fit.Main), Row)]);
    }

    public static Table LeftOut(FitResult fit) =>
        new("Left out", [Year(fit), ("cause", "Cause")], [.. fit.LeftOut.Select(year => new object?[] { year.Year, year.Cause })]);

    private static Column Year(FitResult fit) => fit.Series.HasYears ? ("year", "Year") : ("row", "Row");

    private static string PointsTitle(FitResult fit) => fit.Options.SeriesModel is null
        ? $"Reference points ({(fit.IsAgeStructured ? "age-structured" : "production")} model)"
        : "Reference points (the report's own fishery)";

    private static IEnumerable<Column> PointColumns(FitResult fit) =>
        [("name", "Point"), .. fit.Curves.Select(curve => new Column(curve.Name.Replace('-', '_'), curve.Title))];
}
