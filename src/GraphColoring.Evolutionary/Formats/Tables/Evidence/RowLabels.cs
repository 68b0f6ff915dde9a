namespace GraphColoring.Evolutionary;

/// <summary>Finds the reading of rows that each begin with a label, such as a student before their exams.</summary>
internal sealed class RowLabels(
    TableSample sample, ColumnEvidence columns, GraphFormat? hint, Advice advice, ReadContext context)
{
    private readonly List<SampleRow> _rows = columns.Rows;
    private readonly int _first = sample.FirstColumn;

    /// <summary>Whether each row begins with a name of its own, before names that recur in any column.</summary>
    public bool AreThere()
    {
        var others = _rows.SelectMany(row => row.NamesFrom(_first + 1)).ToHashSet();
        bool differInKind = columns.AreNumbers(_first) != others.All(CellValues.IsNumber)
            || (Stem() is [_, ..] stem && !others.Any(name => Headings.Stem(name) == stem));
        bool mayBeValues = columns.AreNumbers(_first + 2)
            && _rows.Where(row => row.Cells.Length > _first + 1).DistinctBy(row => row.Cells.Length).Count() == 1;
        return columns.IsUnique(_first) && !others.Overlaps(columns.Names(_first)) && !mayBeValues
            && !columns.AreDisjoint(_first + 1, _first + 2) && (differInKind || (_rows.Count > 3 && hint is null));
    }

    /// <summary>What all labels such as "Student 1" and "Student 2" begin with.</summary>
    private string Stem() =>
        columns.Names(_first).Select(Headings.Stem).Distinct().ToArray() is [var stem] ? stem : "";

    /// <summary>A label may be a student before their exams, or an exam before its students.</summary>
    public Layout FindLayout()
    {
        var rest = ColumnRange.From(_first + 1);
        string kind = sample.Header?[_first] ?? Stem();
        if (Headings.MemberNoun(kind) is not null)
        {
            return new Layout(GraphFormat.Memberships, rest, ColumnRange.Only(_first));
        }

        if (hint == GraphFormat.Groups || Headings.GroupNoun(kind) is not null)
        {
            return Layout.Groups(rest);
        }

        if (_rows.TrueForAll(row => row.Cells.Length == _first + 3))
        {
            context.Doubt("Each row was read as a label, and then two names that must differ.");
            return sample.Lists is null
                ? Layout.Pairs(GraphFormat.EdgeList, (_first + 1, _first + 2))
                : Layout.Groups(rest);
        }

        throw advice.Refuse(
            $"The format cannot be told: a row such as {_rows[0]} may be a group and its members, or a member and "
            + "its groups.",
            _rows[0].Line,
            Choice.Memberships($"{_first + 1}", $"{_first + 2}-"),
            Choice.Memberships($"{_first + 2}-", $"{_first + 1}"));
    }
}
