namespace GraphColoring.Evolutionary.Tool;

/// <summary>The page for an answer: its convergence, its drawing, its bounds and its classes.</summary>
internal static class ColoringReport
{
    // More would make a page that a browser is slow to open.
    private const int MostNames = 20_000;

    public static Html Of(Answer answer)
    {
        var timetable = answer.Assignment is null ? null : new Timetable(answer);
        var grid = timetable is not null && TimetableGrid.Suits(answer.Problem) ? new TimetableGrid(timetable) : null;
        var terms = timetable is null ? null : new AssignmentSections(timetable, answer.Assignment!);
        return Page.Of(
            answer.Problem.Title,
            $"{answer.Problem.Reading} {answer.Problem.Qualify(timetable?.Reword(answer.Headline) ?? answer.Headline)}",
            [.. terms?.Figures() ?? [], .. Figures(answer, timetable)],
            [
                ExplainingSections.Conflict(answer.Impasse),
                ExplainingSections.Nearest(answer.Impasse),
                Map(answer),
                grid is { IsLong: false } ? grid.Section() : Html.Empty,
                grid is null ? Html.Empty : terms!.Terms(),
                ExplainingSections.Moves(answer),
                Convergence(answer),
                grid is null ? Drawing(answer) : Html.Empty,
                .. terms?.Sections(hasGrid: grid is not null) ?? [],
                timetable is null ? Html.Empty : WorstOff.Section(timetable),
                grid is { IsLong: true } ? grid.Section() : Html.Empty,
                timetable is { IsOfPeriods: true } ? Html.Empty : Bounds(answer),
                grid is null || answer.Problem.Map is not null ? Classes(answer) : Html.Empty,
                Page.Warnings(answer.Warnings),
            ]);
    }

    private static IEnumerable<Html> Figures(Answer answer, Timetable? timetable)
    {
        var problem = answer.Problem;
        if (timetable is { IsOfPeriods: true })
        {
            yield return Page.Figure("Periods used", $"{answer.ColorCount:N0} of {timetable.Periods.Length:N0}");
            yield return Page.Figure(Heading(problem.NodeNoun), $"{problem.Graph.NodeCount:N0}");
            yield return problem.Groups.Count > 0
                ? Page.Figure(Heading(problem.GroupNoun), $"{problem.Groups.Count:N0}")
                : Html.Empty;
        }
        else
        {
            yield return problem.Stated.HasExtents
                ? Html.Empty
                : Page.Figure("Colours", answer.ColorCount ?? (object)"none");
            yield return answer.LowerBound is { } bound && !problem.HasCosts
                ? Page.Figure("Lower bound", bound)
                : Html.Empty;
            yield return Page.Figure("Nodes", $"{problem.Source.NodeCount:N0}");
            yield return Page.Figure("Edges", $"{problem.Source.EdgeCount:N0}");
        }

        if (answer.Run is { } run)
        {
            yield return Page.Figure("Time", Wording.Time(run.Elapsed));
        }

        static string Heading(string noun) => Wording.Capital(Wording.PluralOf(noun));
    }

    private static Html Convergence(Answer answer)
    {
        if (answer.Run is not { } run || answer.History.Count == 0)
        {
            return Html.Empty;
        }

        if (answer.Problem.HasCosts)
        {
            return new CostPlot(answer.History, run).Section();
        }

        var plot = new ConvergencePlot(answer.History, run, step => step.LowerBound);
        return answer.IsPaper ? plot.Section("Longest path, which the colouring never exceeds", "Lower bound")
            : answer.Problem.CountsSpan ? plot.Section("Least span so far", "Lower bound", measure: "Span")
            : plot.Section("Fewest colours so far", "Lower bound");
    }

    // A drawing has one colour for each node.
    private static Html Drawing(Answer answer) => GraphDrawing.Suits(answer.Problem.Source)
        && answer is { Colors: { } colors, Classes: { } classes, Problem.HasDemands: false }
            ? Page.Section("Coloured graph", new GraphDrawing(answer.Problem, colors, new Swatches(classes)).Draw())
            : Html.Empty;

    private static Html Map(Answer answer) =>
        answer is { Problem: { Map: { } map, OfEdges: false, HasDemands: false }, Colors: { } colors }
        && MapDrawing.Suits(map)
            ? Page.Section("Map", new MapDrawing(map, colors, new Swatches(answer.Classes!)).Draw(), isWide: true)
            : Html.Empty;

    private static Html Bounds(Answer answer)
    {
        // The bound says nothing of a cost, and under most rules a conflict says more.
        if (answer is { Run: null } or { Impasse.Conflict: not null, Problem.Stated.IsExtended: true }
            or { Problem.HasCosts: true, Outcome: SolveOutcome.Found })
        {
            return Html.Empty;
        }

        bool isSpan = answer.Problem.CountsSpan;
        string range = (isSpan ? answer.Assignment?.Span : answer.ColorCount, answer.LowerBound) switch
        {
            (_, null) => "No number of colours is enough within the constraints.",
            (null, var bound) => $"It needs at least {answer.Problem.Extent(bound.Value)}.",
            var (span, bound) when isSpan && span == bound => $"The bounds meet at {span}: no span is narrower.",
            var (span, bound) when isSpan => $"The least span possible lies from {bound} to {span}.",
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
            return $"<p>The proof rests on these {items}: {Page.Names(answer.ReasonNodes, MostNames)}</p>";
        }

        var clique = answer.Clique;
        Html ofClique = clique.Count < 2
            ? Html.Empty
            : Html.Of($"<p>These {clique.Count} {items} must all differ: {Page.Names(clique, MostNames)}</p>");
        if (answer.Proof is not { Kind: not ProofKind.Clique } proof)
        {
            return ofClique;
        }

        var witness = proof.Weights.Any(weight => weight > 1)
            ? [.. proof.Nodes.Zip(proof.Weights, (node, weight) => $"{node} ({weight})")]
            : proof.Nodes;
        return $"<p>{proof.ToString()} {Page.Names(witness, MostNames)}</p>{ofClique}";
    }

    private static Html Classes(Answer answer)
    {
        if (answer.Classes is not { Count: > 0 } classes)
        {
            return Html.Empty;
        }

        var palette = new Swatches(classes);
        var names = answer.Problem.ColorNames();
        int most = answer.Problem.Graph.NodeCount <= MostNames ? MostNames : Math.Max(1, MostNames / classes.Count);
        var rows = classes.Select(nodes => Html.Of($"""
            <tr><td><span class="swatch" style="background:{palette[nodes.Key]}">{names.Show(nodes.Key)}</span></td>
            <td>{nodes.Count():N0}</td><td>{Page.Names([.. nodes], most)}</td></tr>
            """));
        return Page.Section(
            "Classes",
            $"""<table class="classes"><tr><th>Colour</th><th>Size</th><th>Members</th></tr>{rows}</table>""",
            isWide: true);
    }
}
