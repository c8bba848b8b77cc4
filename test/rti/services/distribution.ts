import { expect, test } from 'vitest';
import { overEachWayIn, refused } from '../../support/federation.js';
import { names, PRIVILEGE, TAG, traffic, values } from '../../support/traffic.js';

overEachWayIn((way) => {
  test('a region is checked when it is made, used and deleted', async () => {
    const { a, b, Honk, News, x, y } = await traffic(way);
    await refused(a.createRegion([999]), 'InvalidDimensionHandle');
    const region = await a.createRegion([x]);
    await refused(a.commitRegionModifications([region]), 'InvalidRegion');
    await refused(a.setRangeBounds(region, x, { lower: 5, upper: 5 }), 'InvalidRangeBound');
    await refused(a.setRangeBounds(region, x, { lower: 5, upper: 101 }), 'InvalidRangeBound');
    await refused(a.getRangeBounds(region, y), 'RegionDoesNotContainSpecifiedDimension');
    await a.setRangeBounds(region, x, { lower: 5, upper: 100 });
    await refused(a.subscribeInteractionClassWithRegions(Honk, [region]), 'InvalidRegion');
    await a.commitRegionModifications([region]);
    expect(await a.getRangeBounds(region, x)).toEqual({ lower: 5, upper: 100 });
    expect(await a.getDimensionHandleSet(region)).toEqual([x]);
    await refused(a.subscribeInteractionClassWithRegions(News, [region]), 'InvalidRegionContext');
    await a.subscribeInteractionClassPassivelyWithRegions(Honk, [region]);
    await refused(b.deleteRegion(region), 'RegionNotCreatedByThisFederate');
    await refused(a.deleteRegion(region), 'RegionInUseForUpdateOrSubscription');
    await a.unsubscribeInteractionClassWithRegions(Honk, [region]);
    await a.deleteRegion(region);
    await refused(a.deleteRegion(region), 'InvalidRegion');
  });

  test('an interaction reaches the regions that overlap, and conveys its own', async () => {
    const { a, b, c, Honk, x, strip } = await traffic(way);
    await a.publishInteractionClass(Honk);
    await b.setConveyRegionDesignatorSetsSwitch(true);
    await b.subscribeInteractionClassWithRegions(Honk, [await strip(b, 0, 11)]);
    await c.subscribeInteractionClassWithRegions(Honk, [await strip(c, 0, 10)]);
    await a.sendInteractionWithRegions(Honk, values(), [await strip(a, 10, 20)], TAG);
    await a.sendInteractionWithRegions(Honk, values(), [], TAG);
    await a.sendInteraction(Honk, values(), TAG);
    const plain = ['receiveInteraction', Honk, values(), TAG, 1, a.handle];
    const conveyed = [[{ dimension: x, lower: 10, upper: 20 }]];
    expect(await b.heard()).toEqual([[...plain, ...Array(4).fill(undefined), conveyed], plain]);
    expect(await c.heard()).toEqual([plain]);
  });

  test('an object whose deletion is retracted keeps its regions', async () => {
    const { a, b, c, Car, fuel, strip, inTime } = await traffic(way);
    const on = (...regions: number[]) => [{ attributes: [fuel], regions }];
    await a.publishObjectClassAttributes(Car, [fuel]);
    await inTime(a, c);
    await b.subscribeObjectClassAttributesWithRegions(Car, on(await strip(b, 50, 60)));
    const [here, deleted] = [await strip(a, 0, 10), await strip(a, 20, 30)];
    const car = await a.registerObjectInstanceWithRegions(Car, on(here, deleted));
    await a.changeAttributeOrderType(car, [PRIVILEGE], 'timestamp');
    const deletion = await a.deleteObjectInstance(car, TAG, 5);
    await a.deleteRegion(deleted);
    await a.retract(deletion!);
    await a.updateAttributeValues(car, values(fuel));
    expect(await names(b)).toEqual([]);
    await refused(a.deleteRegion(here), 'RegionInUseForUpdateOrSubscription');
  });

  test('an object is discovered and goes in and out of scope as regions move', async () => {
    const { a, b, Car, fuel, strip, move } = await traffic(way);
    const [here, watched] = [await strip(a, 0, 10), await strip(b, 50, 60)];
    const on = (region: number) => [{ attributes: [fuel], regions: [region] }];
    await a.publishObjectClassAttributes(Car, [fuel]);
    await b.setAttributeScopeAdvisorySwitch(true);
    await b.subscribeObjectClassAttributesWithRegions(Car, on(watched));
    const car = await a.registerObjectInstanceWithRegions(Car, on(here));
    const afterUpdate = async () => {
      await a.updateAttributeValues(car, values(fuel));
      await b.requestAttributeValueUpdateWithRegions(Car, on(watched));
      return [...(await names(b)), ...(await names(a))];
    };
    const inScope = ['attributesInScope', 'reflectAttributeValues', 'provideAttributeValueUpdate'];
    expect(await afterUpdate()).toEqual([]);
    await move(a, here, 55, 56);
    expect(await afterUpdate()).toEqual(['discoverObjectInstance', ...inScope]);
    await move(b, watched, 56, 60);
    expect(await afterUpdate()).toEqual(['attributesOutOfScope']);
    await a.unassociateRegionsForUpdates(car, on(here));
    expect(await afterUpdate()).toEqual(inScope);
    await a.associateRegionsForUpdates(car, on(here));
    expect(await afterUpdate()).toEqual(['attributesOutOfScope']);
    const wide = await strip(b, 0, 100);
    await b.subscribeObjectClassAttributesPassivelyWithRegions(Car, on(wide));
    await b.unsubscribeObjectClassAttributesWithRegions(Car, on(wide));
    expect(await b.heard()).toEqual([
      ['attributesInScope', car, [fuel]],
      ['attributesOutOfScope', car, [fuel]],
    ]);
    await refused(a.deleteRegion(here), 'RegionInUseForUpdateOrSubscription');
    await a.unconditionalAttributeOwnershipDivestiture(car, [fuel]);
    await a.deleteRegion(here);
  });
});
