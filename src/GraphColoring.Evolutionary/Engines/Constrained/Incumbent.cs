namespace GraphColoring.Evolutionary;

/// <summary>The best colouring and the best lower bound that a run has for a list problem.</summary>
internal sealed class Incumbent(ListProblem problem)
{
    private int? _ceiling;

    /// <summary>The best colouring within the lists. It may have more than the most colours allowed.</summary>
    public int[]? Colors { get; private set; }

    public int ColorCount { get; private set; } = int.MaxValue;

    public Obstruction Obstruction { get; private set; } = problem.FirstObstruction;

    public int LowerBound => Obstruction.LowerBound;

    /// <summary>The best colouring that keeps to all constraints.</summary>
    public int[]? Answer => ColorCount <= problem.MaxColors ? Colors : null;

    /// <summary>The number of colours to try. Until the lists are known to be satisfiable, none is held back.</summary>
    public int NextLimit => Colors is null
        ? Math.Min(Ceiling, Math.Max(problem.MaxColors, problem.ListedColorCount))
        : Math.Min(ColorCount - 1, problem.MaxColors);

    private int Ceiling => _ceiling ??= problem.Ceiling();

    /// <summary>What a repair of the warm start, or of nothing, gives with any number of colours.</summary>
    public static Incumbent Greedy(ListProblem problem, WorkMeter meter)
    {
        var best = new Incumbent(problem);
        if (best.LowerBound != Obstruction.NoneEnough)
        {
            var repair = new Repair(problem, WarmStart.Salvage(problem), limit: int.MaxValue, random: default, meter);
            best.Accept(new Finding(repair.TryComplete()));
        }

        return best;
    }

    /// <summary>Keeps a colouring or a proof that is better than the last, and says whether either was.</summary>
    public bool Accept(Finding finding)
    {
        var before = (ColorCount, LowerBound);
        if (finding.Colors?.Distinct().Count() is { } count && count < ColorCount)
        {
            Colors = finding.Colors;
            ColorCount = count;
        }

        if (finding.Proof is { } proof && proof.LowerBound > LowerBound)
        {
            Obstruction = Colors is null && proof.LowerBound > Ceiling ? proof.ForAnyNumber() : proof;
        }

        return before != (ColorCount, LowerBound);
    }

    public void Save(BinaryWriter writer)
    {
        writer.WriteNumbers(Colors);
        Obstruction.Write(writer);
    }

    public void Load(BinaryReader reader)
    {
        if (reader.ReadNumbers() is [_, ..] saved)
        {
            Colors = saved;
            ColorCount = saved.Distinct().Count();
        }

        Obstruction = Obstruction.Read(reader);
    }
}
