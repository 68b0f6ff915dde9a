namespace GraphColoring.Evolutionary;

/// <summary>A <see cref="Portfolio"/> as a checkpoint holds it, whatever strategies the reader has.</summary>
/// <param name="WasReduced">Whether the strategies worked on reduced graphs.</param>
/// <param name="LowerBound">The number of colours that they had proven necessary.</param>
/// <param name="Winner">The index of the section of the strategy that solved the last problem.</param>
/// <param name="CustomizedWork">See <see cref="Portfolio.CustomizedWork"/>.</param>
/// <param name="Sections">Each strategy's state.</param>
internal sealed record SavedPortfolio(
    bool WasReduced, int LowerBound, int Winner, long CustomizedWork, Section[] Sections)
{
    public static SavedPortfolio Of(Portfolio portfolio, bool isReduced, int lowerBound) => new(
        isReduced,
        lowerBound,
        portfolio.Winner,
        portfolio.CustomizedWork,
        [.. portfolio.Strategies.Select(strategy => Section.Of(strategy.Id, strategy.Save))]);

    public static SavedPortfolio Read(CheckpointReader reader, EvolveAOOptions options) => reader.Version == 1
        ? PortfolioVersion1.Read(reader, options)
        : new(
            reader.ReadBoolean(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt64(), Section.ReadAll(reader));

    public void Write(BinaryWriter writer)
    {
        writer.Write(WasReduced);
        writer.Write(LowerBound);
        writer.Write(Winner);
        writer.Write(CustomizedWork);
        Section.WriteAll(writer, Sections);
    }

    /// <summary>Gives each strategy the first section with its id that no other has taken, if there is one.</summary>
    public Portfolio Restore(Portfolio fresh, KColoringProblem problem)
    {
        Section?[] untaken = [.. Sections];
        Strategy[] strategies = [.. fresh.Strategies];
        int winner = 0;
        foreach (var (index, strategy) in fresh.Strategies.Index())
        {
            int place = Array.FindIndex(untaken, section => section?.Id == strategy.Id);
            if (place >= 0)
            {
                strategies[index] = Sections[place].Load(reader => strategy.Load(reader, problem));
                untaken[place] = null;
                winner = place == Winner ? index : winner;
            }
        }

        return new Portfolio(strategies, winner, CustomizedWork);
    }
}
