namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds the reading that a table's headings and content give evidence for. Where several fit, or none, it refuses
/// and says what each option would give.
/// </summary>
/// <param name="sample">The table's first rows.</param>
/// <param name="hint">The format that the extension suggests. It only settles what the content leaves open.</param>
/// <param name="advice">Words a refusal.</param>
/// <param name="context">The reading of the file.</param>
internal sealed class TableKind(TableSample sample, GraphFormat? hint, Advice advice, ReadContext context)
{
    private readonly int _first = sample.FirstColumn;
    private readonly List<SampleRow> _rows = WithoutCounts(sample);
    private readonly ColumnEvidence _columns = new(WithoutCounts(sample), sample.FirstColumn);

    private int Widest => field > 0 ? field : field = _rows.Max(row => row.Cells.Length);

    private bool IsRagged => _rows.Exists(row => row.Cells.Length > _first + 1 && row.Cells.Length != Widest);

    private bool IsMostlyFull => 10 * _rows.Count(row => row.Cells.Length == Widest) >= 8 * _rows.Count;

    private Layout FirstTwo => Layout.Pairs(GraphFormat.EdgeList, (_first, _first + 1));

    public Layout Detect()
    {
        if (Widest == 1 && sample.Headings.Length < 2 && sample.Separator != ':' && hint is null)
        {
            var marks = _rows[0][0].Where(mark => mark is >= ' ' and <= '~' and not '"' && !char.IsLetterOrDigit(mark));
            throw advice.Refuse(
                "The format cannot be told: no row has two cells.",
                _rows[0].Line,
                marks.Distinct().Select(mark => new Choice { Separator = mark }));
        }

        var byHeadings = new HeadingEvidence(sample, _columns, advice, context).Find();
        return byHeadings is { Format: GraphFormat.EdgeList } && sample.Lists is null
            ? byHeadings
            : AdjacencyEvidence.Find(sample) ?? byHeadings ?? ByContent();
    }

    /// <summary>Leaves out numbers at the top that may be counts, as they would hide the shape of the rest.</summary>
    private static List<SampleRow> WithoutCounts(TableSample sample) =>
        CountsLine.Find(sample) is { } counts && sample.Data[counts.RowCount..] is [_, _, ..] rest
        && rest[0].Cells.Length > 1 && rest[0].Cells.Length != counts.Row.Cells.Length
        && rest.TrueForAll(row => row.Cells.Length == rest[0].Cells.Length)
            ? rest
            : sample.Data;

    private Layout ByContent()
    {
        var labels = new RowLabels(sample, _columns, hint, advice, context);
        if (sample.Lists is { } lists)
        {
            return _rows.Exists(row => row.NamesFrom(lists.Column).Any(_columns.Names(_first).Contains))
                ? Layout.Neighbors(_first, lists.Column) with { SkippedRows = AdjacencyEvidence.CountRows(sample) }
                : labels.FindLayout();
        }

        if (Widest <= _first + 2)
        {
            return hint == GraphFormat.Groups ? EnrolmentsOrGroups() : FirstTwo;
        }

        if (hint == GraphFormat.AdjacencyList)
        {
            return Layout.Neighbors(_first, _first + 1);
        }

        if (hint is null && AdjacencyEvidence.IsByLine(sample))
        {
            throw context.Error(
                "Each row seems to list the neighbours of the node that its line's number names. Begin each row "
                + "with its node.",
                _rows[0].Line);
        }

        var wide = IsMostlyFull || sample.Header is not null ? new WideExport(sample, _columns, advice, context) : null;
        return labels.AreThere() ? labels.FindLayout()
            : hint == GraphFormat.Groups ? Layout.Groups(ColumnRange.From(0))
            : wide?.FindLayout() ?? ByFurtherCells();
    }

    /// <summary>A file of students' exams has a student in each row, or else one enrolment.</summary>
    private Layout EnrolmentsOrGroups()
    {
        bool arePairs = _rows.TrueForAll(row => row.Cells.Length == 2) && _columns.AreDisjoint(0, 1)
            && (_columns.AreNumbers(0) != _columns.AreNumbers(1) || _columns.Names(0).Count >= 10)
            && !_columns.IsUnique(0);
        return arePairs ? Layout.Pairs(GraphFormat.Memberships, (0, 1)) : Layout.Groups(ColumnRange.From(0));
    }

    /// <summary>Cells after the second are either more names, or something else such as weights.</summary>
    private Layout ByFurtherCells()
    {
        var names = _rows.SelectMany(row => row.Cells.Take(_first + 2).Skip(_first)).ToHashSet();
        var further = _rows.SelectMany(row => row.NamesFrom(_first + 2)).ToHashSet();
        bool numbered = names.All(CellValues.IsNumber);
        bool areValues = further.All(cell => cell[0] == '{' || CellValues.IsNumber(cell))
            && (!numbered || further.Any(cell => !cell.All(char.IsAsciiDigit)));
        bool isCounted = _rows != sample.Data && CountsLine.Find(sample)?.Second is { } edges && !IsRagged
            && (sample.IsWhole ? edges == _rows.Count : edges > _rows.Count);
        if (hint is null && Widest > _first + 2 && _rows.Count > 2
            && names.Union(further).All(cell => cell is "" or "0" or "1"))
        {
            throw Ambiguous();
        }

        if (hint == GraphFormat.EdgeList && MayHaveSpacesInNames())
        {
            throw advice.Refuse(
                "The rows have more words than two names and a weight, so a name seems to hold spaces.",
                _rows.Find(row => row.Cells.Length == Widest)!.Line);
        }

        if (hint == GraphFormat.EdgeList || isCounted || (areValues && (Widest <= 4 || sample.Header is not null)))
        {
            return FirstTwo;
        }

        bool areNames = further.Overlaps(names)
            && _rows.Count(row => row.NamesFrom(0).Distinct().Count() < row.NamesFrom(0).Count())
                <= (Widest > 4 ? _rows.Count / 10 : 0);
        if (IsRagged)
        {
            // A first cell that is never repeated may be a label, or a node before its neighbours.
            bool mayBeLabeled = _rows.Count > 3 && _columns.IsUnique(0);
            bool mayBeWeighted = numbered && Widest == 3;
            return areNames && !mayBeLabeled && !mayBeWeighted ? AssumeGroups() : throw Ambiguous();
        }

        bool variesLikeNames = 2 * further.Count >= _columns.Names(_first + 1).Count;
        bool isTabular = sample.Header is not null || (Widest <= 4 && (numbered || sample.Separator != ' '));
        return isTabular && !(areNames && (variesLikeNames || !numbered)) ? FirstTwo : throw Ambiguous();
    }

    private bool MayHaveSpacesInNames() => sample.Separator == ' ' && IsRagged
        && _rows.Exists(row => row[2] is [not ('{' or '#'), ..] && !CellValues.IsNumber(row[2]));

    private Layout AssumeGroups()
    {
        context.Doubt(
            $"Each row was read as a group whose members must differ. {ReadOption.Format} sets another reading.");
        return Layout.Groups(ColumnRange.From(0));
    }

    private GraphFormatException Ambiguous()
    {
        var wide = _rows.Find(row => row.Cells.Length == Widest)!;
        GraphFormat[] formats =
            [GraphFormat.EdgeList, GraphFormat.AdjacencyList, GraphFormat.Groups, GraphFormat.Metis];
        return advice.Refuse(
            $"The format cannot be told: a row such as {wide} has several readings.",
            wide.Line,
            formats.Select(format => new Choice { Format = format }));
    }
}
