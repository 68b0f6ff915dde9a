namespace GraphColoring.Evolutionary;

/// <summary>
/// The forms that terms compile to. Each search, bound and reduction lists the shapes that it handles, and is left out
/// of a problem that has any other. Plain colouring has none.
/// </summary>
[Flags]
internal enum Shape
{
    None = 0,

    /// <summary>Some nodes may have only some colours.</summary>
    Lists = 1 << 0,

    /// <summary>Some nodes may go without a colour, at a price.</summary>
    Drops = 1 << 1,

    /// <summary>A price of either sign for each node and colour.</summary>
    NodeCosts = 1 << 2,

    /// <summary>Neighbours may share a colour, at a price times their edge's weight.</summary>
    Clashes = 1 << 3,

    /// <summary>A price for each pair of colours, times the weight of each edge between them.</summary>
    PairCosts = 1 << 4,

    /// <summary>Some of those prices are negative.</summary>
    PairRewards = 1 << 5,

    /// <summary>Pairs of colours that no edge may join.</summary>
    PairBans = 1 << 6,

    /// <summary>A least distance between the colours of each edge's ends.</summary>
    Separations = 1 << 7,

    /// <summary>A limit on each class's load.</summary>
    Capacities = 1 << 8,

    /// <summary>The sizes of the classes in use differ by at most one.</summary>
    EqualSizes = 1 << 9,

    /// <summary>A price for the squared differences between the loads and their mean.</summary>
    LoadVariance = 1 << 10,

    /// <summary>Any function of the colours and rooms of a set of slots.</summary>
    SetFunctions = 1 << 11,

    /// <summary>Pairs of slots, each with its own range or function.</summary>
    Pairs = 1 << 12,

    /// <summary>Limits on how many of a set's slots have a value, and on how many values they have.</summary>
    Counters = 1 << 13,

    /// <summary>A price for which of a block's colours a set has.</summary>
    Patterns = 1 << 14,

    /// <summary>Limits and prices on what shares a colour, or a room in a colour.</summary>
    Cells = 1 << 15,

    /// <summary>Each slot also gets a room, at a price.</summary>
    Rooms = 1 << 16,

    /// <summary>Nodes cover several colours, or begin at multiples: the ground's <see cref="Extents"/>.</summary>
    Widths = 1 << 17,

    /// <summary>The shapes that are each a <see cref="GeneralShape"/>.</summary>
    General = SetFunctions | Pairs | Counters | Patterns | Cells | Rooms,

    /// <summary>The shapes that forbid nothing, which a search that only seeks to keep the rules can ignore.</summary>
    Prices = Drops | NodeCosts | Clashes | PairCosts | PairRewards | LoadVariance,
}
