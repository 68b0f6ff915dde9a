using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>The words of version 1 of the problem file. The JSON Schema in the docs lists the same ones.</summary>
internal static class ProblemVocabulary
{
    public const string FormatName = "graph-coloring-problem";
    public const int Version = 1;

    public static readonly string[] OfProblem =
    [
        "$schema", "format", "version", "colors", "maxColors", "maxSpan", "seek", "nodes", "edges", "groups", "rooms",
        "terms",
    ];

    public static readonly string[] OfColor = ["name", "number", "block", "capacity"];
    public static readonly string[] OfNode = ["name", "weight", "demand", "width", "align"];
    public static readonly string[] OfRoom = ["name", "capacity", "colors"];
    public static readonly string[] OfEveryTerm = ["kind", "name", "cost"];

    /// <summary>In the order of <see cref="Seek"/>.</summary>
    public static readonly string[] Seeks = ["any", "fewest-colors", "least-span"];

    /// <summary>In the order of <see cref="By"/>.</summary>
    public static readonly string[] Bys = ["color", "block", "room"];

    /// <summary>Each kind of term, and what it takes besides <see cref="OfEveryTerm"/>.</summary>
    public static readonly OrderedDictionary<string, string[]> Kinds = new()
    {
        ["allowed"] = ["by", "lists"],
        ["preferences"] = ["by", "rows"],
        ["drops"] = ["nodes"],
        ["moves"] = ["from"],
        ["same"] = ["by", "pairs"],
        ["different"] = ["by", "pairs"],
        ["before"] = ["pairs", "min", "max"],
        ["distance"] = ["pairs", "min", "max"],
        ["clashes"] = [],
        ["seats"] = [],
        ["separations"] = [],
        ["spread"] = ["amounts"],
        ["pair-costs"] = ["rows"],
        ["count"] = ["by", "sets", "groups", "min", "max", "windows", "weighted", "skipEmpty"],
        ["distinct"] = ["by", "sets", "groups", "min", "max"],
        ["in-a-row"] = ["sets", "groups", "max"],
        ["isolated"] = ["sets", "groups"],
        ["gaps"] = ["sets", "groups"],
        ["pattern"] = ["sets", "groups", "amounts"],
        ["load"] = ["min", "max"],
        ["uneven-load"] = [],
        ["equitable"] = [],
        ["heaviest"] = [],
        ["alone"] = ["nodes"],
        ["mixed"] = ["tags"],
        ["star"] = [],
        ["acyclic"] = [],
    };

    /// <summary>
    /// Whether some JSON is meant as a problem. One whose format is misspelt or missing must be refused, and not be
    /// read as a graph without its terms.
    /// </summary>
    public static bool IsMeant(JsonElement root) => root.ValueKind == JsonValueKind.Object
        && ((root.TryGetProperty("format", out var format) && format.ValueKind == JsonValueKind.String
                && NearestName.Distance(format.GetString()!, FormatName) <= 3)
            || (JsonValues.List(root, "terms") is [var first, ..] && JsonValues.Member(first, "kind") is not null));
}
