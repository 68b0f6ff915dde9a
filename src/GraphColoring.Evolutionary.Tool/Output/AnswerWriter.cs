using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Saves and prints an answer. Without a colouring, an existing output stays as it is.</summary>
internal sealed class AnswerWriter(Terminal terminal, string? output, string? report, bool asJson)
{
    public ExitCode Write(Answer answer)
    {
        var delivery = new Delivery(terminal);
        bool isSaved = answer.Coloring is { } coloring && output is not (null or "-")
            && delivery.Try(output, () => ColoringFile.Write(coloring, output));
        if (report is not null)
        {
            delivery.TrySave(report, ColoringReport.Of(answer).Write);
        }

        // A colouring that could not be saved is printed, so that the work is not lost.
        delivery.Print(() => Print(answer, withClasses: !isSaved));
        return delivery.Finish(answer.ExitCode);
    }

    private static IEnumerable<string> Classes(Coloring<string> coloring) =>
        coloring.Classes.Select(nodes => $"{nodes.Key}: {string.Join(", ", nodes.Select(Listed))}");

    private static string Listed(string name) =>
        name is "" || name.AsSpan().ContainsAny(',', '"') ? $"\"{name.Replace("\"", "\"\"")}\"" : name;

    private static void WriteJson(Utf8JsonWriter json, Answer answer)
    {
        json.WriteString("outcome", Wording.Kebab(answer.Outcome));
        json.WriteString("reading", answer.Problem.Reading);
        json.WriteStrings("doubts", answer.Problem.Doubts);
        json.WriteNumber("nodeCount", answer.Problem.Source.NodeCount);
        json.WriteNumber("edgeCount", answer.Problem.Source.EdgeCount);
        json.WriteNumberOrNull("colorCount", answer.Coloring?.ColorCount);
        if (answer.Run is { } run)
        {
            json.WriteNumberOrNull("lowerBound", answer.LowerBound);
            json.WriteBoolean("isOptimal", answer.IsOptimal);
            json.WriteRun(run);
            json.WriteStrings("clique", answer.Clique);
            json.WriteString("reason", answer.Reason);
            json.WriteStrings("reasonNodes", answer.ReasonNodes);
        }

        if (answer.Coloring is null)
        {
            json.WriteNull("colors");
            return;
        }

        json.WriteStartObject("colors");
        foreach (var (node, color) in answer.Coloring)
        {
            json.WriteNumber(node, color);
        }

        json.WriteEndObject();
    }

    private void Print(Answer answer, bool withClasses)
    {
        string[] ending = answer.Run is { } run ? [Wording.Ending(run)] : [];
        string[] summary = [answer.Problem.Reading, answer.Problem.Qualify(answer.Headline), .. ending];
        if (asJson)
        {
            // It extends the library's own format, so that whatever reads a colouring reads this too.
            Json.Print(terminal, "graph-coloring", answer.Warnings, json => WriteJson(json, answer));
        }
        else if (output == "-")
        {
            if (answer.Coloring is not null)
            {
                ColoringFile.Write(answer.Coloring, terminal.Output, ColoringFormat.Csv);
            }

            Array.ForEach(summary, terminal.Tell);
        }
        else
        {
            // The summary comes last, where a long list cannot push it off the screen.
            terminal.Print(withClasses && answer.Coloring is { } all ? Classes(all).Concat(summary) : summary);
        }
    }
}
