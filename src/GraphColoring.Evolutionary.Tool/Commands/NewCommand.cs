using System.CommandLine;

namespace GraphColoring.Evolutionary.Tool;

/// <summary><c>graphcolor new</c>: writes a workbook to start a timetable from.</summary>
internal sealed class NewCommand : Command
{
    private readonly Argument<string> _file = Values.File("FILE", "The new workbook, whose name ends in .xlsx.");

    public NewCommand(Terminal terminal)
        : base("new", "Write a small workbook of enrolments, periods, rooms and rules, to fill in with your own.")
    {
        Add(_file);
        SetAction(line => (int)Run(line.GetRequiredValue(_file), terminal));
    }

    private static ExitCode Run(string path, Terminal terminal)
    {
        if (File.Exists(path) || new FileInfo(path).LinkTarget is not null)
        {
            throw new BadInputException($"'{path}' exists already, and was left as it is. Choose another name.");
        }

        new Destinations([]).Claim("FILE", path, [Handout.Extension]);
        var delivery = new Delivery(terminal);
        if (delivery.Try(path, () => Create(path)))
        {
            delivery.Print(() => terminal.Print(
            [
                $"Wrote {InputFiles.NameOf(path)}, with the sheets Enrolments, Periods, Rooms and Rules. Fill in your "
                    + "own, and then run:",
                $"  graphcolor color {(path.Contains(' ') ? $"\"{path}\"" : path)} --output timetable.xlsx",
            ]));
        }

        return delivery.Finish(ExitCode.Success);
    }

    /// <summary>The file appears whole, and not at all if another has taken its name meanwhile.</summary>
    private static void Create(string path)
    {
        string draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                WorkbookWriter.Write(StarterWorkbook.Sheets, stream);
            }

            File.Move(draft, path, overwrite: false);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
