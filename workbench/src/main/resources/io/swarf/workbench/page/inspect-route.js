import { button, el } from './dom.js';
import { requirementsSection } from './requirements.js';
import { directionName, duration } from './units.js';
import { counted, sentence, words } from './vocabulary.js';
import { facts, featureChips, heading, section } from './widgets.js';

/** @import { BodyModel } from './body-model.js' */
/** @import { Units } from './units.js' */

/** @type {(model: BodyModel, target: Target & {kind: 'step'}, units: Units, actions: Actions) => Content} */
export const inspectStep = (model, { step, number }, units, actions) => {
  const { origin, axis, xAxis, description } = step.workZero;
  return [
    heading(`Step ${number} · ${words(step.machine)}`, step.description),
    section(
      'Work zero',
      el('p', {}, sentence(description)),
      facts([
        ['At', `${units.point(origin)} ${units.name}`],
        ['Its Z along', directionName(axis)],
        ['Its X along', directionName(xAxis)],
      ]),
      el(
        'p',
        {},
        button('Look along its Z', () => actions.lookAlong(axis), { id: 'look-along' }),
      ),
    ),
    section(
      `${counted(step.operations.length, 'operation')}, about ${duration(step.seconds)} with handling`,
      operationList(
        model,
        model.moves.filter((move) => move.step === step),
        actions,
      ),
    ),
  ];
};

/** @type {(model: BodyModel, target: Target & {kind: 'operation'}, units: Units, actions: Actions) => Content} */
export const inspectOperation = (model, { move, features, faces, direction }, units, actions) => {
  const { kind, tool, seconds, reason } = move.operation;
  const place = `Operation ${move.step.operations.indexOf(move.operation) + 1} of step ${move.stepNumber}`;
  return [
    heading(words(kind), `${place} · about ${duration(seconds)}`),
    section('Why', el('p', {}, sentence(reason))),
    section(
      'Tool',
      facts([
        [`T${tool.number}`, tool.designation],
        ['Diameter', tool.diameter != null && units.length(tool.diameter)],
        ['Corner radius', tool.cornerRadius != null && units.length(tool.cornerRadius)],
        ['Reach', tool.reach != null && units.length(tool.reach)],
        ['From', direction && directionName(direction)],
      ]),
    ),
    section(counted(features.length, 'feature'), featureChips(features, actions)),
    requirementsSection(model.body, faces, units, actions),
  ];
};

/** @type {(model: BodyModel, moves: Move[], actions: Actions) => Content} */
export const operationList = (model, moves, actions) =>
  facts(
    moves.map((move) => {
      const { kind, tool } = move.operation;
      const select = () => actions.select(model.operationTarget(move));
      return [words(kind), button(`T${tool.number} ${tool.designation}`, select, { className: 'link' })];
    }),
  );
