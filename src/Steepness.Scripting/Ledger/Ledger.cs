using System.Collections.Immutable;
using System.Globalization;

namespace Steepness.Scripting;

/// <summary>
/// A paper's values beside ours, each with its gap and a verdict. A number is reproduced when ours rounds to it, and within
/// Monte Carlo error when a value within two standard errors of ours does. Otherwise it differs, and needs a reason.
/// There is no tolerance to choose.
/// </summary>
public sealed class Ledger : IResult
{
    private const double StandardErrorsAllowed = 2;

    /// <summary>An empty ledger for a paper.</summary>
    public Ledger(string paper)
        : this(paper, [])
    {
    }

    private Ledger(string paper, ImmutableList<LedgerRow> rows)
    {
        Paper = paper;
        Rows = rows;
    }

    IReadOnlyList<string> IResult.Warnings => [];

    Provenance IResult.Provenance => new(null);

    internal string Paper { get; }

    internal ImmutableList<LedgerRow> Rows { get; }

    /// <summary>Compares a number.</summary>
    /// <param name="quantity">What it is.</param>
    /// <param name="published">The value with the digits that the paper prints, such as "0.80".</param>
    /// <param name="ours">Our value.</param>
    /// <param name="because">The reason to show if they differ.</param>
    /// <exception cref="InputException">The published value is not a number, or the two differ and there is no reason.</exception>
    public Ledger Compare(string quantity, string published, Outcome<double> ours, string? because = null) =>
        AddNumber(quantity, published, ours, null, because);

    /// <summary>Compares a simulated number, such as <c>prior.Quantile(0.5)</c>, allowing for its Monte Carlo error.</summary>
    /// <param name="quantity">What it is.</param>
    /// <param name="published">The value with the digits that the paper prints, such as "0.80".</param>
    /// <param name="ours">Our value, with its standard error.</param>
    /// <param name="because">The reason to show if they differ.</param>
    /// <exception cref="InputException">
    /// The published value is not a number, the standard error is negative or not finite, or the two differ and there is no reason.
    /// </exception>
    public Ledger Compare(string quantity, string published, Outcome<Estimate> ours, string? because = null)
    {
        double? standardError = null;
        if (ours.HasValue)
        {
            standardError = Bounds.NonNegative.Check($"The standard error of {quantity}", ours.Value.StandardError);
        }

        return AddNumber(quantity, published, ours.Select(estimate => estimate.Value), standardError, because);
    }

    /// <summary>Checks a statement that is not one number.</summary>
    /// <param name="quantity">What it is about.</param>
    /// <param name="published">What the paper says.</param>
    /// <param name="ours">What we find. Its numbers are written the same way in every locale.</param>
    /// <param name="holds">Whether our result bears the statement out.</param>
    /// <param name="because">The reason to show if it does not.</param>
    /// <exception cref="InputException">The statement does not hold, and there is no reason.</exception>
    public Ledger Claim(string quantity, string published, FormattableString ours, bool holds, string? because = null)
    {
        var verdict = holds ? LedgerVerdict.Reproduced : LedgerVerdict.Differs;
        return Add(new LedgerRow(quantity, published, FormattableString.Invariant(ours), verdict, because));
    }

    /// <summary>Records something in the paper that we do not attempt.</summary>
    /// <exception cref="InputException">The reason is blank.</exception>
    public Ledger Omit(string quantity, string published, string because) =>
        Add(new LedgerRow(quantity, published, "not attempted", LedgerVerdict.NotAttempted, because));

    private static LedgerVerdict Judge(double gap, int printedDecimals, double standardError)
    {
        var rounding = 0.5 * Math.Pow(10, -printedDecimals);
        if (Math.Abs(gap) <= rounding)
        {
            return LedgerVerdict.Reproduced;
        }

        var allowed = rounding + (StandardErrorsAllowed * standardError);
        return Math.Abs(gap) <= allowed ? LedgerVerdict.WithinMonteCarloError : LedgerVerdict.Differs;
    }

    private Ledger AddNumber(string quantity, string published, Outcome<double> ours, double? standardError, string? because)
    {
        // A decimal keeps its trailing zeros, which say how finely the paper rounds.
        if (!decimal.TryParse(published.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var printed))
        {
            throw new InputException($"The published {quantity} is {Words.Quote(published)}; it must be a number.");
        }

        if (!ours.HasValue || !double.IsFinite(ours.Value))
        {
            return Add(new LedgerRow(quantity, published, ours.ToString(), LedgerVerdict.Differs, because));
        }

        var verdict = Judge(ours.Value - (double)printed, printed.Scale, standardError ?? 0);
        var shown = ours.Value.ToString($"F{printed.Scale + 1}", CultureInfo.InvariantCulture);
        return Add(new LedgerRow(quantity, published, shown, verdict, because)
        {
            Numbers = ((double)printed, ours.Value),
            StandardError = standardError,
        });
    }

    private Ledger Add(LedgerRow row)
    {
        if (row.Verdict is LedgerVerdict.Reproduced or LedgerVerdict.WithinMonteCarloError)
        {
            return new Ledger(Paper, Rows.Add(row with { Because = null }));
        }

        if (string.IsNullOrWhiteSpace(row.Because))
        {
            throw new InputException(
                $"{row.Quantity}: the paper has {row.Published} and we have {row.Ours}, and the ledger gives no reason.");
        }

        return new Ledger(Paper, Rows.Add(row));
    }
}
