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
            ? () => Json.Print(terminal, ResultKeys.TrainingFormatName, Warnings, WriteJson)
            : () => terminal.Print([.. Scores.Select(row => $"{row.Name}: {row.Score}."), Wording.Ending(Result)]));
        return delivery.Finish(ExitCode.Success);
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteTraining(Result);
        json.WriteRun(Result);
    }
}
