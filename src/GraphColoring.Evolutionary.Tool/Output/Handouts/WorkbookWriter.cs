using ClosedXML.Excel;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Writes sheets as a workbook that is ready to print.</summary>
/// <remarks>Widths come from counts of characters, because the machine may have no fonts to measure with.</remarks>
internal static class WorkbookWriter
{
    /// <summary>Excel's own limit, less the note, a blank row and the headings.</summary>
    public const int MostRows = Workbook.MostRows - 3;

    // In characters. Longer cells wrap. The margin leaves room for a filter's button.
    private const int WidestColumn = 60;
    private const int Margin = 4;

    // About as many characters as an upright page takes before it must shrink too far.
    private const int WidestUpright = 105;

    // A note spans at least this many characters, and each of its lines is this many points high.
    private const int NarrowestNote = 60;
    private const int LineHeight = 15;

    // Excel's own limit, in points.
    private const int TallestRow = 409;

    // Beyond this, lines between rows are not worth their time, and the sheet prints with its grid instead.
    private const int MostRuledRows = 5000;

    private static readonly XLColor Ink = XLColor.FromHtml("#1f3a68");
    private static readonly XLColor Rule = XLColor.FromHtml("#c3c9d3");

    public static void Write(IEnumerable<Sheet> sheets, Stream stream)
    {
        using var book = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            Add(sheet, book.AddWorksheet(sheet.Name));
        }

        // The library reads back what it writes, which the destination may not allow.
        using var whole = new MemoryStream();
        book.SaveAs(whole);
        whole.WriteTo(stream);
    }

    private static void Add(Sheet sheet, IXLWorksheet page)
    {
        int top = sheet.Note is null ? 1 : 3;
        int width = SetColumns(sheet, page);
        Fill(page, top, [sheet.Headings, .. sheet.Rows]);

        var table = page.Range(top, 1, top + sheet.Rows.Count, sheet.Headings.Length);
        table.FirstRow().Style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Ink);
        DrawLines(sheet, table);
        page.SheetView.FreezeRows(top);
        if (sheet.HasFilter)
        {
            table.SetAutoFilter();
        }

        AddNote(sheet, page, width);
        AddChoices(sheet, page, top);
        SetUpPrinting(sheet, page, table, width);
        page.Visibility = sheet.IsHidden ? XLWorksheetVisibility.Hidden : XLWorksheetVisibility.Visible;
        if (sheet.IsLocked)
        {
            page.Protect(XLSheetProtectionElements.SelectEverything | XLSheetProtectionElements.FormatEverything
                | XLSheetProtectionElements.AutoFilter);
        }
    }

    /// <summary>Returns the width of all. What is typed later into a column of text stays text too.</summary>
    private static int SetColumns(Sheet sheet, IXLWorksheet page)
    {
        int total = 0;
        foreach (var (place, heading) in sheet.Headings.Index())
        {
            string[] texts = [.. sheet.Rows.Select(row => row[place]).OfType<string>().Distinct()];
            int longest = texts.Append(heading).Max(text => text.Split('\n').Max(WidthOf));
            var column = page.Column(place + 1);
            total += (int)(column.Width = Math.Min(longest + Margin, WidestColumn));
            column.Style.NumberFormat.SetFormat(texts is [] ? "General" : "@")
                .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left)
                .Alignment.SetVertical(XLAlignmentVerticalValues.Top)
                .Alignment.SetWrapText(texts.Any(text => LinesOf(text) > 1));
        }

        return total;
    }

    private static void Fill(IXLWorksheet page, int top, object?[][] rows)
    {
        foreach (var (row, cells) in rows.Index())
        {
            foreach (var (column, cell) in cells.Index().Where(cell => cell.Item is not null))
            {
                // The library takes off one leading apostrophe, as a spreadsheet does with what is typed.
                page.Cell(top + row, column + 1).Value = cell is string text
                    ? text.StartsWith('\'') ? $"'{text}" : text
                    : XLCellValue.FromObject(cell);
            }

            // LibreOffice does not fit a row to its wrapped text by itself.
            if (cells.OfType<string>().Select(LinesOf).DefaultIfEmpty().Max() is > 1 and var lines)
            {
                page.Row(top + row).Height = Math.Min(lines * LineHeight, TallestRow);
            }
        }
    }

    private static int LinesOf(string text) => text.Split('\n').Sum(line => 1 + (WidthOf(line) / WidestColumn));

    /// <summary>East Asian characters take two places, and an eighth more allows for wide letters.</summary>
    private static int WidthOf(string line) => (line.Length + line.Count(letter => letter >= '\u2E80')) * 9 / 8;

    private static void DrawLines(Sheet sheet, IXLRange table)
    {
        for (int row = 1; row < sheet.Rows.Count && sheet is { IsLocked: true, Rows.Count: <= MostRuledRows }; row++)
        {
            if (!sheet.IsGrouped || !Equals(sheet.Rows[row][0], sheet.Rows[row - 1][0]))
            {
                table.Row(row + 2).Style.Border.SetTopBorder(XLBorderStyleValues.Thin).Border.SetTopBorderColor(Rule);
            }
        }
    }

    private static void AddNote(Sheet sheet, IXLWorksheet page, int width)
    {
        if (sheet.Note is not { } note)
        {
            return;
        }

        int further = Math.Max(0, NarrowestNote - width) / (int)page.ColumnWidth;
        page.Cell(1, 1).Value = note;
        page.Range(1, 1, 1, sheet.Headings.Length + further).Merge()
            .Style.Alignment.SetWrapText().Font.SetItalic().Font.SetFontColor(Ink);
        page.Row(1).Height = LineHeight * (1 + (WidthOf(note) / Math.Max(width, NarrowestNote - Margin)));
    }

    private static void AddChoices(Sheet sheet, IXLWorksheet page, int top)
    {
        foreach (var (column, range) in sheet.Rows.Count > 0 ? sheet.Choices : [])
        {
            // It only warns, as a later run may have further periods or rooms.
            var choice = page.Range(top + 1, column + 1, top + sheet.Rows.Count, column + 1).CreateDataValidation();
            choice.List(range, inCellDropdown: true);
            choice.ErrorStyle = XLErrorStyle.Warning;
        }
    }

    private static void SetUpPrinting(Sheet sheet, IXLWorksheet page, IXLRange table, int width)
    {
        var setup = page.PageSetup;
        setup.PageOrientation = width > WidestUpright ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        setup.PaperSize = XLPaperSize.A4Paper;
        setup.FitToPages(pagesWide: 1, pagesTall: 0);
        setup.SetRowsToRepeatAtTop(table.FirstRow().RowNumber(), table.FirstRow().RowNumber());
        setup.ShowGridlines = !sheet.IsLocked || sheet.Rows.Count > MostRuledRows;
        setup.Header.Left.AddText(XLHFPredefinedText.SheetName);
        setup.Header.Right.AddText(XLHFPredefinedText.PageNumber);
        if (sheet.Note is not null)
        {
            setup.PrintAreas.Add($"{table.RangeAddress}");
        }
    }
}
