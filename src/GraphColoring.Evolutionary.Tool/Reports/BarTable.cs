namespace GraphColoring.Evolutionary.Tool;

/// <summary>A table of amounts, each with a bar on one scale. A limit is a track that the bar fills.</summary>
internal static class BarTable
{
    public static Html Of(string labelHeading, string amountHeading, IReadOnlyList<Row> rows)
    {
        double longest = rows.Select(row => Math.Max(Math.Abs(row.Amount), row.Limit ?? 0)).DefaultIfEmpty().Max();
        return $"""
            <div class="{(rows.Any(row => row.Note is not null) ? "bars named" : "bars")}">
            <table><tr><th>{labelHeading}</th><th>{amountHeading}</th><th></th></tr>
            {rows.Select(row => Draw(row, longest))}
            </table></div>
            """;
    }

    private static Html Draw(Row row, double longest)
    {
        string ofLimit = row.Limit is { } limit ? $" of {Wording.Amount(limit)}" : "";
        Html note = row.Note is null ? Html.Empty : Html.Of($" <small>{row.Note}</small>");
        return $"""
            <tr><td>{row.Label}{note}</td><td>{Wording.Amount(row.Amount)}{ofLimit}</td>
            <td>{Bar("track", row.Limit ?? 0)}{Bar(row.Amount < 0 ? "bar reward" : "bar", row.Amount)}</td></tr>
            """;

        Html Bar(string kind, double length) => length == 0
            ? Html.Empty
            : Html.Of($"""<span class="{kind}" style="width:{100 * Math.Abs(length) / longest:0.#}%"></span>""");
    }

    internal sealed record Row(string Label, double Amount, double? Limit = null)
    {
        /// <summary>What follows the label in small print.</summary>
        public string? Note { get; init; }
    }
}
