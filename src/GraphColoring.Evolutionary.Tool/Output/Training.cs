using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>What came of a training run.</summary>
internal sealed record Training(
    string Subject,
    EvolvePResult Result,
    IReadOnlyList<EvolutionProgress> History,
    IReadOnlyList<string> Warnings)
{
    public IEnumerable<(string Name, ProgramScore Score)> Scores => Result.HeldBack is { } heldBack
        ? [("Training", Result.Training), ("Held back", heldBack)]
        : [("Training", Result.Training)];

    public ExitCode Write(Terminal terminal, string output, string? report, bool asJson)
    {
        var delivery = new Delivery(terminal);
        if (!delivery.TrySave(output, Result.Program.Save))
        {
            // The program takes the place of the summary, so that the work is not lost.
            delivery.Print(() => Result.Program.Save(terminal.Output));
            return ExitCode.NotSaved;
        }

        if (report is not null)
        {
            delivery.TrySave(report, TrainingReport.Of(this).Write);
        }

        delivery.Print(asJson
            ? () => Json.Print(terminal, "graph-coloring-training", Warnings, WriteJson)
            : () => terminal.Print([.. Scores.Select(row => $"{row.Name}: {row.Score}."), Wording.Ending(Result)]));
        return delivery.Finish(ExitCode.Success);
    }

    private static void WriteScore(Utf8JsonWriter json, string name, ProgramScore? scoreOrNull) =>
        json.WriteObjectOrNull(name, scoreOrNull, score =>
        {
            json.WriteNumber("graphCount", score.GraphCount);
            json.WriteNumber("meanColors", score.MeanColors);
            json.WriteNumber("largestFirstMeanColors", score.LargestFirstMeanColors);
        });

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("nodeCount", Result.Program.NodeCount);
        json.WriteString("reference", Wording.Kebab(Result.Program.Reference));
        WriteScore(json, "training", Result.Training);
        WriteScore(json, "heldBack", Result.HeldBack);
        json.WriteRun(Result);
    }
}
