using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Saves and prints an answer. If none was found, an existing output file is left alone.</summary>
internal sealed class AnswerWriter(Terminal terminal, string? output, string? report, bool asJson)
{
    /// <summary>Refuses before the search what <see cref="ColoringFile"/> would refuse after it.</summary>
    public void RefuseIfItCannotHold(Problem problem, InputFiles files)
    {
        string extension = Output.ExtensionOf(output ?? "");
        if (problem.HasPlacements && extension is ".dot" or ".gv" or ".graphml" or GeoJsonText.Extension)
        {
            throw new BadInputException(
                $"--output cannot be '{output}': only .csv, .json and .xlsx hold rooms, or several colours for a "
                + "node.");
        }

        if (extension == Handout.Extension)
        {
            Handout.RefuseIfTooLong(problem, output!);
        }

        if (extension == GeoJsonText.Extension)
        {
            MapOutput.Check(problem, output!, files);
        }
    }

    public ExitCode Write(Answer answer)
    {
        var delivery = new Delivery(terminal);
        bool isSaved = answer.Outcome == SolveOutcome.Found && output is not (null or "-")
            && delivery.Try(output, () => Save(answer, output));
        if (report is not null)
        {
            delivery.TrySave(report, ColoringReport.Of(answer).Write);
        }

        // A colouring that could not be saved is printed, so that the work is not lost.
        delivery.Print(() => Print(answer, withClasses: !isSaved));
        return delivery.Finish(answer.ExitCode);
    }

    private static void Save(Answer answer, string path)
    {
        if (Output.ExtensionOf(path) == GeoJsonText.Extension)
        {
            MapOutput.Save(answer, path);
        }
        else if (Output.ExtensionOf(path) == Handout.Extension)
        {
            AtomicFile.Write(path, stream => Handout.Write(answer, stream));
        }
        else if (answer.Assignment is { } assignment)
        {
            ColoringFile.Write(assignment, path);
        }
        else if (answer.Coloring is { } coloring)
        {
            ColoringFile.Write(coloring, path);
        }
    }

    private static IEnumerable<string> Listing(Answer answer)
    {
        var classes = answer.Problem.Stated.IsExtended
            ? answer.Cells.Select(cell => (Wording.CellOf(cell.Key), cell.AsEnumerable()))
            : answer.Classes?.Select(nodes => ($"{nodes.Key}", nodes.AsEnumerable()));
        foreach (var (heading, nodes) in classes ?? [])
        {
            yield return $"{heading}: {Listed(nodes)}";
        }

        if (answer.Assignment?.Dropped is [_, ..] dropped)
        {
            yield return $"dropped: {Listed(dropped)}";
        }

        foreach (var (first, second) in answer.Assignment?.Clashes ?? [])
        {
            yield return $"clash: {Listed([first, second])}";
        }
    }

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.Select(Quoted));

    private static string Quoted(string name) =>
        name is "" || name.AsSpan().ContainsAny(',', '"') ? $"\"{name.Replace("\"", "\"\"")}\"" : name;

    private static void WriteJson(Utf8JsonWriter json, Answer answer)
    {
        json.WriteString("outcome", Wording.Kebab(answer.Outcome));
        json.WriteString("reading", answer.Problem.Reading);
        json.WriteStrings("doubts", answer.Problem.Doubts);
        json.WriteNumber("nodeCount", answer.Problem.Source.NodeCount);
        json.WriteNumber("edgeCount", answer.Problem.Source.EdgeCount);
        json.WriteNumberOrNull("colorCount", answer.ColorCount);
        if (answer.Run is { } run)
        {
            json.WriteNumberOrNull("lowerBound", answer.LowerBound);
            json.WriteBoolean("isOptimal", answer.IsOptimal);
            json.WriteRun(run);
            json.WriteStrings("clique", answer.Clique);
            json.WriteProof(answer.Proof, json.WriteStringValue);
            json.WriteString("reason", answer.Reason);
            json.WriteStrings("reasonNodes", answer.ReasonNodes);
            answer.Impasse?.Write(json);
            json.WriteChanges(answer.Changes);
        }

        if (answer.Sought is { } sought)
        {
            json.WriteString("sought", Wording.Kebab(sought));
        }

        if (answer.Assignment is { } assignment)
        {
            json.WriteRecount(answer.Problem, assignment);
            ColoringJson.WritePlaces(json, NamedColors.Of(assignment));
            return;
        }

        json.WriteObjectOrNull("colors", answer.Colors, colors =>
        {
            foreach (string node in answer.Problem.Graph.Nodes)
            {
                json.WriteNumberOrNull(node, colors.TryGetValue(node, out int color) ? color : null);
            }
        });
    }

    private void Print(Answer answer, bool withClasses)
    {
        string[] ending = answer.Run is { } run ? [Wording.Ending(run)] : [];
        string[] summary =
        [
            answer.Problem.Reading, .. answer.TermLines, .. answer.Impasse?.Lines ?? [],
            .. Changes.Lines(answer.Problem, answer.Changes), answer.Problem.Qualify(answer.Headline), .. ending,
        ];
        if (asJson)
        {
            // It extends the library's own format, so that whatever reads a colouring reads this too.
            Json.Print(terminal, ColoringJson.FormatName, answer.Warnings, json => WriteJson(json, answer));
        }
        else if (output == "-")
        {
            if (answer.Assignment is not null)
            {
                ColoringFile.Write(answer.Assignment, terminal.Output, ColoringFormat.Csv);
            }
            else if (answer.Coloring is not null)
            {
                ColoringFile.Write(answer.Coloring, terminal.Output, ColoringFormat.Csv);
            }

            Array.ForEach(summary, terminal.Tell);
        }
        else
        {
            // The summary comes last, where a long list cannot push it off the screen.
            terminal.Print(withClasses ? Listing(answer).Concat(summary) : summary);
        }
    }
}
