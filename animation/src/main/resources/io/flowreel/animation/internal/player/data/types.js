/**
 * The records of Scene.java and PackedRun.java.
 *
 * @typedef {{x: number, y: number}} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Rect
 *
 * @typedef {object} Anchor The places of a stage, in the layout's units.
 * @property {number} x
 * @property {number} y
 * @property {number} step From one place to the next; negative leftwards.
 * @property {number} rowGap
 * @property {number} wrap 0 is one row.
 * @property {number} maxShown
 * @property {string} label
 * @property {string} icon
 * @property {number} order Of its row in the layout.
 * @property {boolean} dots
 * @property {boolean} showResources
 * @property {boolean} flip
 * @property {Point} labelOffset
 * @property {Point} resourceOffset
 * @property {Point} [door]
 *
 * @typedef {"queue" | "use" | "level" | "exit" | "entrance" | "point"} StageKind
 * @typedef {{event: string, name: string, kind: StageKind, waits: boolean, pool: number, at?: Anchor}} Stage
 * @typedef {{name: string, size: number, ids: string[]}} Pool
 * @typedef {{name: string, values: string[], first: number[], changes: number[]}} PackedField
 *
 * @typedef {object} PackedRun Every time is an index into the run's table of times.
 * @property {boolean} fixed Whether positions and icons come from a user's table, as fields.
 * @property {Stage[]} stages
 * @property {Pool[]} pools
 * @property {[number, number, number, string][]} states Pool, unit, time and state.
 * @property {{name: string, times: number[], values: number[]}[]} measures
 * @property {[string, string][]} flows The largest first.
 * @property {boolean} minorFlows Whether any are left out of those.
 * @property {PackedField[]} fields
 * @property {{numbers: number[], names: string[], start: number[], length: number[]}} entities
 * @property {PackedStays} stays
 *
 * @typedef {object} PackedStays
 * @property {number[]} entity
 * @property {number[]} stage
 * @property {number[]} start
 * @property {number[]} length
 * @property {number[]} detail
 * @property {number[]} priority
 * @property {number[]} preempted
 *
 * @typedef {object} Place A row of the layout.
 * @property {string} event
 * @property {number} x
 * @property {number} y
 * @property {string} label
 * @property {string} resource
 * @property {string} icon
 * @property {number} [wrap]
 * @property {"LEFT" | "RIGHT"} [direction]
 * @property {Record<string, number | boolean>} details By their columns.
 *
 * @typedef {{name: string, from: number, until: number, data: string}} RunSpec
 * @typedef {{name: string, points: Point[]}} Corridor
 *
 * @typedef {object} PanelSpec
 * @property {string} title
 * @property {string} background
 * @property {number[]} axes
 * @property {boolean} stretches
 * @property {Place[]} layout
 * @property {Corridor[]} corridors
 * @property {RunSpec[]} runs
 *
 * @typedef {object} ClockSpec
 * @property {string} pattern
 * @property {string} unit
 * @property {number} seconds In one unit.
 * @property {number} start What the clock shows at time 0, in seconds since 1970.
 * @property {boolean} dated
 * @property {{time: number, seconds: number}[]} changes From a time on, the seconds by which the clock has been put forward.
 *
 * @typedef {object} Options Those that the player reads.
 * @property {number} [width]
 * @property {number} [height]
 * @property {number} backgroundOpacity
 * @property {string} [backgroundColour]
 * @property {boolean} setup
 * @property {boolean} stageLabels
 * @property {number} [textSize]
 * @property {string} [textColour]
 * @property {string} [overflowColour]
 * @property {number} [iconSize]
 * @property {string} iconBy
 * @property {string} colourBy
 * @property {string} annotateBy
 * @property {number} [waitTarget]
 * @property {"queue" | "arrival"} waitFrom
 * @property {boolean} trails
 * @property {boolean} legend
 * @property {boolean} skipQuiet
 * @property {number} [filmSeconds]
 * @property {string} [filmSize]
 * @property {string[]} hover
 * @property {number} [resourceIconSize]
 * @property {number} resourceOpacity
 * @property {string[]} chart
 * @property {number} frameDuration
 * @property {number} transitionDuration
 * @property {boolean} playButton
 * @property {string} [overlayText]
 * @property {number} overlayStart
 * @property {number} [overlayOn]
 * @property {number} [overlayOff]
 * @property {string} overlayColour
 * @property {number} overlayOpacity
 *
 * @typedef {object} Scene
 * @property {Options} options
 * @property {number} every
 * @property {number} [opening]
 * @property {Record<string, string>} images The icons that are images, by the keys that stand for them.
 * @property {ClockSpec} clock
 * @property {string[]} icons
 * @property {[string, string][]} iconOf
 * @property {[string, string][]} colourOf
 * @property {string[]} notes
 * @property {PanelSpec[]} panels
 */
export {};
