using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>A column that is wanted from a side table.</summary>
/// <param name="Name">Its heading in the manual, which always finds it.</param>
/// <param name="Kind">What its cells hold.</param>
/// <param name="Synonyms">Other words that head it, in lower case with spaces between them.</param>
internal sealed partial record SideColumn(string Name, CellKind Kind, string Synonyms = "")
{
    private const string OfColors = "colors colour colours period periods slot slots timeslot timeslots session "
        + "sessions channel channels frequency frequencies";

    public static readonly SideColumn Node = new(
        "node", CellKind.Node, "nodes vertex edge name item exam exams course module subject paper event task job");

    public static readonly SideColumn Color = new("color", CellKind.Color, OfColors);

    public static readonly SideColumn ColorName = new("name", CellKind.Text, $"color {OfColors}");

    public static readonly SideColumn Colors =
        new("color", CellKind.Colors, $"{OfColors} allowed available possible choice");

    public static readonly SideColumn Weight = new(
        "weight",
        CellKind.Amount,
        "weights size seats students candidates pupils attendees participants enrolment enrolments enrollment "
        + "enrollments enrolled demand load count");

    public static readonly SideColumn Capacity = new("capacity", CellKind.Amount, "capacities seats places size limit");

    public static readonly SideColumn Cost = new("cost", CellKind.Amount, "costs penalty penalties price");

    public static readonly SideColumn Seats =
        new("seats", CellKind.Amount, "capacity capacities places size limit") { IsOptional = true };

    public static readonly SideColumn Notes =
        new("notes", CellKind.Text, "note comment comments remark remarks reason why description");

    private readonly HashSet<string> _words = [Name, .. Synonyms.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

    /// <summary>Whether a table may lack it. With a header, only its heading finds it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>A heading's words in lower case, without its numbers: "maxSeats_2" has "max" and "seats".</summary>
    public static string[] WordsOf(string heading) =>
        [.. Word().Matches(heading).Select(word => word.Value.ToLowerInvariant())];

    public HeadingMatch Match(string heading)
    {
        string[] words = WordsOf(heading);
        return heading.Trim().ToLowerInvariant().Replace("colour", "color") == Name ? HeadingMatch.Exact
            : !words.Any(_words.Contains) ? HeadingMatch.None
            : words.All(word => _words.Contains(word) || AddsNothing(word)) ? HeadingMatch.Synonym
            : HeadingMatch.Partial;
    }

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{L}[\p{Ll}\p{Lo}\p{M}]*")]
    private static partial Regex Word();

    private bool AddsNothing(string word) => Kind == CellKind.Amount
        ? word is "number" or "no" or "num" or "n" or "of" or "total" or "max" or "maximum"
        : word is "number" or "no" or "id" or "code" or "name" or "index" or "time" or "a" or "b";
}
