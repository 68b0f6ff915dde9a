namespace GraphColoring.Evolutionary;

/// <summary>
/// Migrates the portfolio of a version 1 checkpoint. That holds the strategies' states one after another, with no id or
/// length, in an order that follows from the list of local searches. This cuts them into sections.
/// </summary>
/// <remarks>It states the ids and layouts by itself, so that no change to a strategy alters it.</remarks>
internal sealed class PortfolioVersion1(BinaryReader reader)
{
    private const string Bred = "ConflictTabu";
    private const string Planted = "PartialTabu";

    private static readonly string[] Walking = ["EdgeWeighting", "NodeWeighting", Planted, "Annealing"];
    private static readonly string[] OtherBuiltIn = ["LayerCrossover", "PrefixCrossover", "SourceMutation"];

    private int _lowerBound;

    public static SavedPortfolio Read(CheckpointReader reader, EvolveAOOptions options)
    {
        string[] names = reader.Identity.ValueOf(nameof(options.LocalSearches)).Trim('[', ']').Split(", ");
        names = names is [""] ? [] : names;

        // A type of the user's may have the name of one of the library's.
        var usersNames = options.LocalSearches.Where(search => search is not IBuiltInOperator).Select(Operators.IdOf);
        var builtIn = Walking.Append(Bred).Except(usersNames).ToHashSet();
        bool wasReduced = !options.HasForeignBreeding && names.All(builtIn.Concat(OtherBuiltIn).Contains);

        var migration = new PortfolioVersion1(reader);
        int winner = reader.ReadInt32();
        Section[] sections = [.. migration.Layout(names, builtIn).Select(part => migration.Cut(part.Id, part.Skip))];
        return new SavedPortfolio(wasReduced, migration._lowerBound, winner, 0, sections);
    }

    private List<(string Id, Action Skip)> Layout(string[] names, HashSet<string> builtIn)
    {
        List<(string Id, Action Skip)> layout = [.. names.OrderBy(builtIn.Contains).Select(name => Walks(name)
            ? ($"walk/{name}", SkipWalk)
            : ($"hybrid/{name}", (Action)SkipHybrid))];
        if (names.All(Walks))
        {
            layout.Insert(0, ($"hybrid/{names.FirstOrDefault("none")}", SkipHybrid));
        }

        int plantedCount = names.Count(name => name == Planted && Walks(name));
        layout.AddRange(Enumerable.Repeat<(string, Action)>(($"planted/{Planted}", SkipWalk), plantedCount));
        layout.Add(("bounds", SkipBounds));
        return layout;

        bool Walks(string name) => name != Bred && builtIn.Contains(name);
    }

    private Section Cut(string id, Action skip)
    {
        long start = reader.BaseStream.Position;

        // Every state begins with the work spent, the fewest uncoloured nodes, and the work spent at those.
        Skip(sizeof(long) + sizeof(int) + sizeof(long));
        skip();
        int length = (int)(reader.BaseStream.Position - start);
        reader.BaseStream.Position = start;
        return new Section(id, reader.ReadBytes(length));
    }

    private void SkipHybrid()
    {
        Skip(sizeof(double) + sizeof(int));
        SkipRecords(lists: 4, bytes: sizeof(double) + (4 * sizeof(int)));
    }

    private void SkipWalk() => SkipRecords(lists: 2, bytes: (3 * sizeof(int)) + (2 * sizeof(long)));

    private void SkipBounds()
    {
        reader.ReadNumbers();
        Skip((2 * sizeof(int)) + sizeof(bool));
        _lowerBound = reader.ReadInt32();
        Skip(sizeof(bool));
        reader.ReadNumbers();
    }

    /// <summary>Skips a list of records, each of so many lists of numbers and then so many bytes.</summary>
    private void SkipRecords(int lists, int bytes)
    {
        for (int left = reader.Read7BitEncodedInt(); left > 0; left--)
        {
            for (int list = 0; list < lists; list++)
            {
                reader.ReadNumbers();
            }

            Skip(bytes);
        }
    }

    private void Skip(int bytes) => reader.BaseStream.Position += bytes;
}
