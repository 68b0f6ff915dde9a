namespace GraphColoring.Evolutionary;

/// <summary>Something for the <see cref="SharedWorkers"/> to do, in one piece or several.</summary>
internal interface IJob
{
    /// <summary>Whether it must not wait in the queue, such as a run that is out of time and only has to end.</summary>
    bool IsUrgent { get; }

    /// <summary>Does the next piece, and returns whether any is left. It never throws.</summary>
    bool Continue();
}
