namespace GraphColoring.Evolutionary.Tool;

/// <summary>The page for an answer: its convergence, its drawing, its bounds and its classes.</summary>
internal static class ColoringReport
{
    // More would make a page that a browser is slow to open.
    private const int MostNames = 20_000;

    public static Html Of(Answer answer) => Page.Of(
        answer.Problem.Title,
        $"{answer.Problem.Reading} {answer.Problem.Qualify(answer.Headline)}",
        Figures(answer),
        [Convergence(answer), Drawing(answer), Bounds(answer), Classes(answer), Page.Warnings(answer.Warnings)]);

    private static IEnumerable<Html> Figures(Answer answer)
    {
        yield return Page.Figure("Colours", answer.Coloring?.ColorCount ?? (object)"none");
        if (answer.LowerBound is { } bound)
        {
            yield return Page.Figure("Lower bound", bound);
        }

        yield return Page.Figure("Nodes", $"{answer.Problem.Source.NodeCount:N0}");
        yield return Page.Figure("Edges", $"{answer.Problem.Source.EdgeCount:N0}");
        if (answer.Run is { } run)
        {
            yield return Page.Figure("Time", Wording.Time(run.Elapsed));
        }
    }

    private static Html Convergence(Answer answer)
    {
        if (answer.Run is not { } run || answer.History.Count == 0)
        {
            return Html.Empty;
        }

        var plot = new ConvergencePlot(answer.History, run, step => step.LowerBound);
        return answer.IsPaper
            ? plot.Section("Longest path, which the colouring never exceeds", "Lower bound")
            : plot.Section("Fewest colours so far", "Lower bound");
    }

    private static Html Drawing(Answer answer) =>
        answer.Coloring is { } coloring && GraphDrawing.Suits(answer.Problem.Source)
            ? Page.Section("Coloured graph", new GraphDrawing(answer.Problem, coloring).Draw())
            : Html.Empty;

    private static Html Bounds(Answer answer)
    {
        if (answer.Run is null)
        {
            return Html.Empty;
        }

        string range = (answer.Coloring?.ColorCount, answer.LowerBound) switch
        {
            (_, null) => "No number of colours is enough within the constraints.",
            (null, var bound) => $"It needs at least {Wording.Count(bound.Value, "colour")}.",
            var (count, bound) when count == bound => $"The bounds meet at {count}: no colouring has fewer colours.",
            var (count, bound) => $"The fewest colours possible lie from {bound} to {count}.",
        };
        return Page.Section("Bounds", $"<p>{range}</p>{Witness(answer)}", isWide: true);
    }

    private static Html Witness(Answer answer)
    {
        string items = $"{answer.Problem.Item}s";
        if (answer.ReasonNodes.Count > 0)
        {
            return $"<p>The proof rests on these {items}: {Names(answer.ReasonNodes)}</p>";
        }

        var clique = answer.Clique;
        string search = answer.LowerBound > clique.Count
            ? $"An exhaustive search raised that bound to {answer.LowerBound}."
            : "";
        return clique.Count < 2
            ? Html.Empty
            : Html.Of($"<p>These {clique.Count} {items} must all differ: {Names(clique)} {search}</p>");
    }

    private static Html Classes(Answer answer)
    {
        if (answer.Coloring is not { ColorCount: > 0 } coloring)
        {
            return Html.Empty;
        }

        var palette = new Swatches(coloring);
        int most = coloring.Graph.NodeCount <= MostNames ? MostNames : Math.Max(1, MostNames / coloring.ColorCount);
        var rows = coloring.Classes.Select(nodes => Html.Of($"""
            <tr><td><span class="swatch" style="background:{palette[nodes.Key]}">{nodes.Key}</span></td>
            <td>{nodes.Count():N0}</td><td>{Names([.. nodes], most)}</td></tr>
            """));
        return Page.Section(
            "Classes",
            $"""<table class="classes"><tr><th>Colour</th><th>Size</th><th>Members</th></tr>{rows}</table>""",
            isWide: true);
    }

    private static Html Names(IReadOnlyList<string> names, int most = MostNames)
    {
        string rest = names.Count > most ? $" and {names.Count - most:N0} more" : "";
        return $"{names.Take(most).Select(name => Html.Of($"<bdi>{name}</bdi>"))}{rest}";
    }
}
