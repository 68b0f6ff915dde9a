namespace GraphColoring.Evolutionary.Tool;

/// <summary>Asks the person at the terminal how to read a table that would be refused or doubted.</summary>
internal static class ReadingPrompt
{
    /// <summary>The chosen reading; null if there is nothing to ask, or no answer.</summary>
    public static GraphReading? Ask(string file, GraphInspection inspection, Terminal terminal)
    {
        bool isOpen = inspection.Document?.DoubtMessages.Any(doubt => doubt.Mentions.OfType<Choice>().Any()) ?? true;
        if (!isOpen || inspection.Readings is [])
        {
            return null;
        }

        terminal.Tell($"{file} does not show for sure what it means. Its columns:");
        InspectCommand.ColumnLines(inspection).Append("Its readings:").Concat(InspectCommand.ReadingLines(inspection))
            .ToList().ForEach(terminal.Tell);
        while (true)
        {
            string otherwise = inspection.Document is null ? "stop" : "go on";
            terminal.Tell($"Type a reading's number, or just Enter to {otherwise}.");
            if (terminal.ReadAnswer!()?.Trim() is not [_, ..] answer)
            {
                return null;
            }

            if (int.TryParse(answer, out int place) && inspection.Readings.ElementAtOrDefault(place - 1) is { } chosen)
            {
                terminal.Tell(Wording.Of((Message)$"Next time, add {chosen.Choice}."));
                return chosen;
            }
        }
    }
}
