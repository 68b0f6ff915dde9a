using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>
/// Follows docs/timetable.md. It runs each command of a console block, which must print what the page shows, where
/// "..." stands for any text. It must exit with 0, unless the page shows another code with <c>echo $?</c>. A table
/// after "add ... to the sheet `S` of `F`:" is added there; after "change ... on the sheet", each of its rows replaces
/// the last that begins with the same cell.
/// </summary>
public sealed partial class TimetablePageTests : OfficeTest
{
    [Fact]
    public void The_page_does_what_it_says()
    {
        string page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "timetable.md")).ReplaceLineEndings("\n");
        int commands = 0;
        foreach (var step in Step().Matches(page).Select(match => match.Groups))
        {
            if (step["command"].Success)
            {
                commands++;
                Check(step["command"].Value, step["output"].Value, step["code"].Success ? step["code"].Value : "0");
            }
            else
            {
                bool adds = step["verb"].Value is "add" or "Add";
                Edit(step["file"].Value, book => Apply(book.Worksheet(step["sheet"].Value), step["rows"].Value, adds));
            }
        }

        Assert.Equal(page.Split("$ graphcolor ").Length - 1, commands);
        Assert.True(commands > 0 && File.Exists(Folder.PathOf("timetable.html")));
    }

    private static void Apply(IXLWorksheet sheet, string table, bool adds)
    {
        foreach (string line in table.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] cells = line[1..^1].Split('|', StringSplitOptions.TrimEntries);
            var row = adds
                ? sheet.LastRowUsed()!.RowBelow()
                : sheet.RowsUsed().Last(old => old.Cell(1).GetString() == cells[0]);
            foreach (var (column, text) in cells.Index())
            {
                row.Cell(column + 1).Value = text;
            }
        }
    }

    private void Check(string command, string shown, string code)
    {
        var outcome = Run(FileName().Replace(command, "~/$0")).Expect(int.Parse(code));
        string printed = (outcome.Messages + outcome.Output).Replace(Folder.PathOf("x")[..^1], "");

        // The page breaks long lines, and times differ from run to run.
        string pattern = string.Join(".*", Plain(shown).Split("...").Select(part => Regex.Escape(part.Trim())));
        Assert.True(Regex.IsMatch(Plain(printed), $"^{pattern}$"), $"graphcolor {command} printed:\n{printed}");

        static string Plain(string text) => Time().Replace(Blanks().Replace(text, " ").Trim(), "TIME");
    }

    [GeneratedRegex(
        @"^\$ graphcolor (?<command>.*)\n(?<output>(?:(?!\$ |```).*\n)*)(?:\$ echo \$\?\n(?<code>\d))?"
        + @"|\b(?<verb>[Aa]dd|[Cc]hange)\s[^.:]*sheet\s`(?<sheet>[^`]+)`\sof\s`(?<file>[^`]+)`:\n\n"
        + @".*\n.*\n(?<rows>(?:\|.*\n)+)",
        RegexOptions.Multiline)]
    private static partial Regex Step();

    [GeneratedRegex(@"[\w-]+\.(xlsx|html|csv|json)")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"after [0-9.]+ s")]
    private static partial Regex Time();
}
