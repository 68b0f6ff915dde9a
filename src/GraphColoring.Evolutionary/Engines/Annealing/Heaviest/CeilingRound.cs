namespace GraphColoring.Evolutionary;

/// <summary>The ways to look for lower ceilings. Checkpoints hold their numbers.</summary>
internal enum CeilingMethod
{
    /// <summary>A <see cref="Stacking"/> of all nodes.</summary>
    Stack,

    /// <summary>A <see cref="CeilingAnnealing"/>.</summary>
    Anneal,

    /// <summary>A <see cref="Stacking"/> that keeps the best answer's heaviest nodes.</summary>
    Restack,

    /// <summary>A <see cref="CeilingFit"/> of the best answer under one lower ceiling.</summary>
    Tighten,
}

/// <summary>One use of a method, as it stands between two slices.</summary>
/// <param name="Method">The method.</param>
/// <param name="Length">The work of a cooling, or the work after which a fit gives up.</param>
/// <param name="ClassCount">The most classes.</param>
/// <param name="Colors">Each node's colour, as <see cref="CeilingClasses"/> has it.</param>
/// <param name="Penalties">Each node's penalty.</param>
internal sealed record CeilingRound(CeilingMethod Method, long Length, int ClassCount, int[] Colors, int[] Penalties)
{
    /// <summary>How much of its length is used up.</summary>
    public long Spent { get; init; }

    /// <summary>The next node to stack, or the number of nodes that a cooling has visited.</summary>
    public long Step { get; init; }

    /// <summary>The ceilings of the classes that a fit may use.</summary>
    public double[] Ceilings { get; init; } = [];

    /// <summary>The colours to go back to if a fit fails.</summary>
    public int[] Settled { get; init; } = [];

    /// <summary>What a fit adds to the penalty of each waiting node at each move.</summary>
    public int PenaltyStep { get; init; }

    /// <summary>The least cost that it has reached by itself.</summary>
    public double Reached { get; init; } = double.PositiveInfinity;

    /// <exception cref="InvalidDataException">It is no round on this core.</exception>
    public static CeilingRound Read(BinaryReader reader, HeaviestCore core)
    {
        var method = (CeilingMethod)reader.ReadByte();
        var round = new CeilingRound(
            method, Length: reader.ReadInt64(), ClassCount: reader.ReadInt32(), ReadColors(), reader.ReadNumbers())
        {
            Spent = reader.ReadInt64(),
            Step = reader.ReadInt64(),
            Ceilings = reader.ReadList(reader.ReadDouble),
            Settled = ReadColors(),
            PenaltyStep = reader.ReadInt32(),
            Reached = reader.ReadDouble(),
        };
        return round.Suits(core) ? round : throw new InvalidDataException("it is damaged");

        int[] ReadColors() => Array.ConvertAll(reader.ReadNumbers(), color => color + CeilingClasses.Absent);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Method);
        writer.Write(Length);
        writer.Write(ClassCount);
        WriteColors(Colors);
        writer.WriteNumbers(Penalties);
        writer.Write(Spent);
        writer.Write(Step);
        writer.WriteList(Ceilings, writer.Write);
        WriteColors(Settled);
        writer.Write(PenaltyStep);
        writer.Write(Reached);

        void WriteColors(int[] colors) =>
            writer.WriteNumbers(Array.ConvertAll(colors, color => color - CeilingClasses.Absent));
    }

    private bool Suits(HeaviestCore core) => Enum.IsDefined(Method)
        && Length > 0 && Spent >= 0 && Step >= 0 && PenaltyStep >= 0
        && ClassCount > 0 && ClassCount <= core.MostClasses && Ceilings.Length <= ClassCount
        && Colors.Length == core.NodeCount && Penalties.Length == core.NodeCount
        && Settled.Length == (Method == CeilingMethod.Anneal ? 0 : core.NodeCount)
        && Colors.Concat(Settled).All(color => color >= CeilingClasses.Absent && color < ClassCount);
}

/// <summary>What a slice of a round comes to.</summary>
/// <param name="Round">The round after it.</param>
/// <param name="IsOver">Whether the round has ended.</param>
/// <param name="Found">A whole colouring of the core that may be as cheap as the best, if it has one.</param>
internal readonly record struct CeilingSlice(CeilingRound Round, bool IsOver, int[]? Found);
