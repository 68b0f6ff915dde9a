namespace GraphColoring.Evolutionary.Tool;

/// <summary>What a report says of a problem without an answer, and of what has changed since a warm start.</summary>
internal static class ExplainingSections
{
    // More would make a page that a browser is slow to open.
    private const int MostRows = 2000;

    public static Html Conflict(Impasse? impasse) => impasse is not { ConflictSentences: [var all, var verdict] }
        ? Html.Empty
        : Page.Section("What conflicts", $"""<p>{all}</p><p class="note">{verdict}</p>""", isWide: true);

    public static Html Nearest(Impasse? impasse) => impasse?.Nearest is not { } nearest ? Html.Empty : Page.Section(
        "The nearest answer, which is not valid",
        $"<p>{impasse.NearestSentence}</p>{List(nearest.Broken, impasse.Rules.Sentence)}",
        isWide: true);

    public static Html Moves(Answer answer) => answer.Changes is not { } changes ? Html.Empty : Page.Section(
        "What moved",
        $"<p>{Changes.Summary(answer.Problem, changes)}</p>{List(changes.Moves, move => $"{move}")}",
        isWide: true);

    private static Html List<T>(IReadOnlyList<T> items, Func<T, string> word) =>
        $"<ul>{Wording.Lines(items, word, MostRows, indent: "").Select(line => Html.Of($"<li>{line}</li>"))}</ul>";
}
