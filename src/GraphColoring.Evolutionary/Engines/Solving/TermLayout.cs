namespace GraphColoring.Evolutionary;

/// <summary>
/// How a <see cref="Term"/> on numbered nodes is stored. All kinds share one layout. A user's function is not stored:
/// the reader takes it from a term of the same name.
/// </summary>
internal static class TermLayout
{
    public static void Write(BinaryWriter writer, Term term)
    {
        writer.Write(term.Kind);
        writer.WriteNullable(term.Name);
        writer.WriteNullable(term.Cost);
        writer.Write((byte)term.By);
        writer.WriteList(term.Rows, row => WriteRow(writer, row));
        writer.WriteNullable(term.Windows, window => writer.WriteList(window, writer.WriteLabel));
        writer.Write(term.IsWeighted);
        writer.Write(term.SkipsEmpty);
        writer.WriteList(term.Amounts, writer.Write);
        writer.WriteNullable(term.Patterns?.OrderBy(pair => pair.Key, StringComparer.Ordinal).ToArray(), pair =>
        {
            writer.Write(pair.Key);
            writer.Write(pair.Value);
        });
    }

    /// <param name="reader">The bytes.</param>
    /// <param name="known">The terms whose functions may be used.</param>
    /// <exception cref="InvalidDataException">No user could have made the term, or its function is missing.</exception>
    public static Term Read(BinaryReader reader, IEnumerable<Term> known)
    {
        var term = new Term(reader.ReadString())
        {
            Name = reader.ReadNullableText(),
            Cost = reader.ReadNullableReal(),
            By = (By)reader.ReadByte(),
            Rows = reader.ReadList(() => ReadRow(reader)),
            Windows = reader.ReadNullableList(() => reader.ReadList(reader.ReadLabel)),
            IsWeighted = reader.ReadBoolean(),
            SkipsEmpty = reader.ReadBoolean(),
            Amounts = reader.ReadList(reader.ReadDouble),
            Patterns = reader.ReadNullableList(() => (reader.ReadString(), reader.ReadDouble()))?.ToDictionary(),
        };
        return !TermKinds.Names.Contains(term.Kind)
            ? throw new InvalidDataException($"The problem has a term of the unknown kind '{term.Kind}'.")
            : !IsWellFormed(term) ? throw new InvalidDataException($"The term '{term}' is damaged.")
            : term.Kind is "own" or "pair" ? term with { Function = FunctionOf(term, known) }
            : term;
    }

    private static void WriteRow(BinaryWriter writer, TermRow row)
    {
        writer.WriteList(row.Nodes, node => writer.Write7BitEncodedInt((int)node));
        writer.WriteList(row.Values, writer.WriteLabel);
        writer.WriteNullable(row.Weight == 1 ? null : row.Weight);
        writer.WriteNullable(row.Min);
        writer.WriteNullable(row.Max);
    }

    private static TermRow ReadRow(BinaryReader reader) => new([.. reader.ReadNumbers().Cast<object>()])
    {
        Values = reader.ReadList(reader.ReadLabel),
        Weight = reader.ReadNullableReal() ?? 1,
        Min = reader.ReadNullableReal(),
        Max = reader.ReadNullableReal(),
    };

    /// <summary>Whether its rows hold what <see cref="TermKinds"/> says. The rest is checked as a user's.</summary>
    private static bool IsWellFormed(Term term) => term.Kind switch
    {
        "allowed" or "moves" => term.Rows.All(row => row.Nodes is [_]),
        "preferences" => term.Rows.All(row => row is { Nodes: [] or [_], Values: [_] }),
        "mixed" => term.Rows.All(row => row is { Nodes: [_], Values: [_] }),
        "same" or "different" or "before" or "distance" or "pair" => term.Rows.All(row => row.Nodes is [_, _]),
        "pair-costs" => term.Rows.All(row => row.Values is [_, _]),
        "load" => term.Rows is [_],
        "pattern" => term.Patterns is not null,
        _ => true,
    };

    // The function of an own term is given the nodes of the known term's sets, so those must match the stored ones.
    private static Delegate FunctionOf(Term term, IEnumerable<Term> known)
    {
        var source = known.FirstOrDefault(other => other.Name == term.Name && other.Function is not null)
            ?? throw new InvalidDataException($"A silo does not have the term '{term.Name}'.");
        return source.Kind == term.Kind && (term.Kind == "pair" || SizesOf(source).SequenceEqual(SizesOf(term)))
            ? source.Function!
            : throw new InvalidDataException(
                $"A silo's term '{term.Name}' is of another kind than the problem's, or has other sets.");

        static IEnumerable<int> SizesOf(Term term) => term.Rows.Select(row => row.Nodes.Length);
    }
}
