using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Words and writes what moves between two answers, and what that does to the cost.</summary>
internal static class Changes
{
    // More would push the verdict off the screen. The JSON, the workbook and the report have them all.
    private const int MostLines = 10;

    /// <summary>How an answer differs from the rows of the warm start that were used; null if there is none.</summary>
    public static Revision<string>? SinceWarmStart(Problem problem, Assignment<string>? answer) =>
        (problem.Stated.WarmPlacements ?? problem.Stated.WarmStart?.Select(
            start => new Placement<string>(start.Key, start.Value))) is { } earlier
            ? answer?.CompareWith(earlier.GroupBy(place => place.Node).SelectMany(
                places => places.Take(problem.Stated.Demands?.GetValueOrDefault(places.Key, 1) ?? 1)))
            : null;

    public static IEnumerable<string> Lines(Problem problem, Revision<string>? changes) => changes is null ? []
        : Wording.Lines(changes.Moves, move => $"{move}", MostLines, indent: "  ").Prepend(Summary(problem, changes));

    public static string Summary(Problem problem, Revision<string> changes)
    {
        int count = changes.Moves.DistinctBy(move => move.Node).Count();
        return count == 0 ? "Nothing has changed since the warm start."
            : $"Since the warm start, {Wording.Count(count, problem.NodeNoun)} changed"
                + (problem.HasCosts ? $", at {CostOf(changes)}." : ".");
    }

    /// <summary>Such as "cost +16 (spread +6, moves +10)".</summary>
    public static string CostOf(Revision<string> changes) => $"cost {Signed(changes.Change)}"
        + (changes.Terms.Count == 0 ? ""
            : $" ({string.Join(", ", changes.Terms.Select(term => $"{term.Name} {Signed(term.Change)}"))})");

    public static void Write(Utf8JsonWriter json, Revision<string> changes)
    {
        json.WriteArray("moves", changes.Moves, move =>
        {
            json.WriteStartObject();
            json.WriteString("node", move.Node);
            WritePlace("from", move.From);
            WritePlace("to", move.To);
            json.WriteEndObject();
        });
        WriteCost(json, changes);

        void WritePlace(string name, Placement<string>? place) =>
            json.WriteObjectOrNull(name, (object?)place, _ => Changes.WritePlace(json, place!.Value));
    }

    public static void WritePlace(Utf8JsonWriter json, Placement<string> place)
    {
        json.WriteNumber("color", place.Color);
        json.WriteString("colorName", place.ColorName);
        json.WriteString("room", place.Room);
    }

    public static void WriteCost(Utf8JsonWriter json, Revision<string> changes)
    {
        json.WriteNumber("change", changes.Change);
        json.WriteArray("terms", changes.Terms, term =>
        {
            json.WriteStartObject();
            json.WriteString("name", term.Name);
            json.WriteString("kind", term.Kind);
            json.WriteNumber("change", term.Change);
            json.WriteEndObject();
        });
    }

    private static string Signed(double change) => $"{(change < 0 ? "" : "+")}{Wording.Amount(change)}";
}
