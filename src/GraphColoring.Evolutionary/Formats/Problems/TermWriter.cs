using static GraphColoring.Evolutionary.JsonText;

namespace GraphColoring.Evolutionary;

/// <summary>Writes a term on one line, and then each of its rows on another.</summary>
/// <param name="writer">The writer.</param>
/// <param name="nameOf">Gives a node's name as JSON.</param>
/// <param name="areTheGroups">Whether some rows' nodes are just the file's groups.</param>
internal sealed class TermWriter(
    TextWriter writer, Func<object, string> nameOf, Func<IReadOnlyList<TermRow>, bool> areTheGroups)
{
    public void Write(Term term)
    {
        // A range that all rows share is written once.
        bool isShared = term.Rows.Select(row => RangeOf(term, row)).Distinct().Count() == 1;
        var (min, max) = isShared ? RangeOf(term, term.Rows[0]) : default;
        writer.Write('{');
        writer.Write(Properties(
            ("kind", Of(term.Kind)),
            ("name", Of(term.Name)),
            ("cost", Of(term.Cost)),
            ("by", term.By == By.Color ? null : Of(ProblemVocabulary.Bys[(int)term.By])),
            ("min", min),
            ("max", max),
            ("weighted", term.IsWeighted ? "true" : null),
            ("skipEmpty", term.SkipsEmpty ? "true" : null),
            ("windows", term.Windows is { } windows ? List(windows.Select(Values)) : null),
            ("amounts", Amounts(term)),
            ("nodes", term is { Kind: "drops" or "alone", Rows: [var only] } ? Nodes(only) : null)));
        if (TableOf(term, isShared) is var (name, brackets, textOf))
        {
            writer.Write($", \"{name}\": ");
            WriteLines(writer, brackets, "    ", term.Rows.Select(textOf), writer.Write);
        }

        writer.Write('}');
    }

    private static (string? Min, string? Max) RangeOf(Term term, TermRow row) => (
row.Min == 0 && term.Kind != "before" ? null : Of(row.Min),
        row.Max is double.PositiveInfinity ? null : Of(row.Max));

    private static string Values(Label[] values) => List(values.Select(Of));

    private static string? Amounts(Term term) =>
        term.Kind == "spread" ? List(term.Amounts.Select(amount => Of(amount)))
        : term.Patterns is { } patterns ? Object([.. patterns.Select(pattern => (pattern.Key, Of(pattern.Value)))])
        : null;

    private (string Name, string Brackets, Func<TermRow, string> TextOf)? TableOf(Term term, bool isShared)
    {
        string[] properties = ProblemVocabulary.Kinds[term.Kind];
        return term.Kind switch
        {
            "allowed" => ("lists", "{}", row => $"{nameOf(row.Nodes[0])}: {Values(row.Values)}"),
            "moves" => ("from", "{}", row => $"{nameOf(row.Nodes[0])}: {Values(row.Values)}"),
            "mixed" => ("tags", "{}", row => $"{nameOf(row.Nodes[0])}: {Of(row.Values[0])}"),
            "preferences" => ("rows", "[]", row =>
                List(row.Nodes is [var node] ? nameOf(node) : "null", Of(row.Values[0]), Of(row.Weight))),
            "pair-costs" => ("rows", "[]", row => List(Of(row.Values[0]), Of(row.Values[1]), Of(row.Weight))),
            _ when properties.Contains("pairs") => ("pairs", "[]", row =>
                Row(row, ("first", nameOf(row.Nodes[0])), ("second", nameOf(row.Nodes[1])))),
            _ when isShared && term.Rows.All(row => row.Weight == 1) && areTheGroups(term.Rows) => null,
            _ when properties.Contains("sets") => ("sets", "[]", row => Row(row, ("nodes", Nodes(row)))),
            _ => null,
        };

        string Row(TermRow row, params (string, string?)[] nodes)
        {
            var (min, max) = isShared ? default : RangeOf(term, row);
            string? weight = row.Weight == 1 ? null : Of(row.Weight);
            return (min ?? max ?? weight) is null
                ? Nodes(row)
                : Object([.. nodes, ("min", min), ("max", max), ("weight", weight)]);
        }
    }

    private string Nodes(TermRow row) => List(row.Nodes.Select(nameOf));
}
